import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['dist'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-var': 'error', 'prefer-const': 'error', 'no-shadow': 'error' } },
  { files: ['scripts/*.js'], languageOptions: { globals: globals.browser } },
  { ignores: ['scripts/*.js'], languageOptions: { globals: globals.node } },
];
