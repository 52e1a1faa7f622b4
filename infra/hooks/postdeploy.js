// Run by azd once the code is deployed.
import { subscribe } from './subscribe.js';

try {
  await subscribe(process.env, { log: console.log, pauseMs: 15_000 });
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
