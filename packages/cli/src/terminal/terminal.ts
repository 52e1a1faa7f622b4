const WIDTH_MIN = 40;
const WIDTH_MAX = 120;
const WIDTH_IN_PIPE = 100;
const STYLE_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Style = keyof typeof STYLE_CODES;

export interface Terminal {
  /** The columns that output may fill. */
  width: number;
  paint(style: Style, text: string): string;
}

export function describeTerminal(
  stream: { isTTY?: boolean; columns?: number },
  env: NodeJS.ProcessEnv,
): Terminal {
  const columns = stream.columns || Number.parseInt(env.COLUMNS ?? '', 10) || WIDTH_IN_PIPE;
  const wantsColor = env.FORCE_COLOR
    ? !['0', 'false'].includes(env.FORCE_COLOR)
    : stream.isTTY && env.TERM !== 'dumb';
  const hasColor = wantsColor && !env.NO_COLOR;
  return {
    width: Math.min(Math.max(columns, WIDTH_MIN), WIDTH_MAX),
    paint: (style, text) => (hasColor && text ? `\x1b[${STYLE_CODES[style]}m${text}\x1b[0m` : text),
  };
}
