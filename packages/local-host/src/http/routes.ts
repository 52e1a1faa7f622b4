import type { FunctionInfo } from '../types.ts';
import { Refusal } from './refusal.ts';

/** Knows the parts of ASP.NET's route templates that the app uses: fixed segments, `{*rest}`, and the root. */
function toPattern(template: string): RegExp {
  const parts = template.split('/').map((segment) => {
    if (segment === '' || /^\{\w+:maxlength\(0\)\?\}$/.test(segment)) return '';
    if (/^\{\*\w+\}$/.test(segment)) return '(/.*)?';
    if (/^[\w-]+$/.test(segment)) return `/${segment}`;
    throw new Error(`The local host does not understand the route ${template}.`);
  });
  return new RegExp(`^${parts.join('')}/?$`, 'i');
}

export function createRouter(
  functions: FunctionInfo[],
  routePrefix: string,
): (method: string, path: string) => FunctionInfo {
  const routes = functions.map((target) => {
    const template = `${routePrefix}/${target.trigger.route ?? target.name}`;
    return { target, pattern: toPattern(template), start: `/${template.replace(/^\/|\{.*/g, '')}` };
  });

  return (method, path) => {
    const target = routes.find(({ pattern }) => pattern.test(path))?.target;
    if (!target) {
      const starts = routes.map(({ start }) => start).filter((start) => start !== '/');
      throw new Refusal(404, `Nothing is served at ${path}. Addresses start with ${starts.join(' or ')}.`);
    }
    const { methods } = target.trigger;
    if (!methods.includes(method))
      throw new Refusal(405, `${path} takes ${methods.join(', ')}, not ${method}.`);
    return target;
  };
}
