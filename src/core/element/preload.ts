import './with-templates.js';
