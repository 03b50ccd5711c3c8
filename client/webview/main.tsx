import { render } from 'preact';
import { App } from './app.js';
import './panel.css';

render(<App />, document.body);
