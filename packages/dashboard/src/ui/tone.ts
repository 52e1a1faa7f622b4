/** A colour by its meaning. Each is a custom property, and a `data-tone` that sets `--tone` to it. */
export type Tone = 'accent' | 'soft' | 'good' | 'warn' | 'warn-soft' | 'bad' | 'plain';
