import js from "@eslint/js";
import globals from "globals";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
  property,
  message: "Users' text stays text: use a template.",
}));

export default [
  js.configs.recommended,
  {
    languageOptions: { ecmaVersion: 2022, globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "max-lines": ["error", 350],
      "no-console": "error",
      "no-eval": "error",
      "no-restricted-globals": ["error", { name: "parseFloat", message: "Numbers stay text: see core/exact.js." }],
      "no-restricted-properties": ["error", ...markup, { property: "toFixed", message: "It rounds a double: see core/exact.js." }],
      "no-var": "error",
      "prefer-const": "error",
    },
  },
];
