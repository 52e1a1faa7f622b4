import { defineConfig } from 'vite';

export default defineConfig({
  // Relative, so that the page works below any prefix.
  base: './',
  logLevel: 'warn',
  build: { modulePreload: false },
});
