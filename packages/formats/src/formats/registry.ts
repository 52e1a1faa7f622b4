import { clf } from './clf/clf.ts';
import { custom } from './custom/custom.ts';
import type { Format } from './format.ts';
import { appInsights } from './json/app-insights.ts';
import { appInsightsExport } from './json/app-insights-export.ts';
import { appService } from './json/app-service.ts';
import { applicationGateway } from './json/application-gateway.ts';
import { frontDoor } from './json/front-door.ts';
import { jsonLines } from './json/json-lines.ts';
import { w3c } from './w3c/w3c.ts';

/** Every format, in the order in which they are tried. */
export const FORMATS: Format[] = [
  custom,
  jsonLines([appInsights, appInsightsExport, appService, frontDoor, applicationGateway]),
  w3c,
  clf,
];

export function formatById(id: string): Format {
  const format = FORMATS.find((candidate) => candidate.id === id);
  if (!format) throw new Error(`The log format "${id}" is unknown to this version of Logfold.`);
  return format;
}
