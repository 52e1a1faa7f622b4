export function literal(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function literals(texts: string[]): string {
  return `[${texts.map(literal).join(', ')}]::VARCHAR[]`;
}

export function identifier(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}
