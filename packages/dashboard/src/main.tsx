import { render } from 'preact';

render(<h1>Logfold</h1>, document.body);
