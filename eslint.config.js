import js from "@eslint/js";
import globals from "globals";

/** The browser tests keep their scripts in Java's text blocks, each marked with a comment. */
const textBlocks = {
  preprocess: (java) =>
    [...java.matchAll(/\/\* JavaScript \*\/\s*"""\n(.*?)"""/gs)].map((block, number) => ({
      filename: `${number}.js`,
      // The empty lines make a fault's line number that of the Java file.
      text: `function script() {${java.slice(0, block.index + block[0].indexOf('"""\n') + 4).replace(/[^\n]/g, "")}${block[1].replaceAll("\\\\", "\\")}}`,
    })),
  postprocess: (messages) => messages.flat(),
};

export default [
  { ignores: ["**/target/", "compatibility/"] },
  { files: ["web/src/browser/**/*.java"], processor: textBlocks },
  {
    files: ["**/*.js"],
    languageOptions: { globals: globals.browser },
    rules: {
      ...js.configs.recommended.rules,
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-unused-vars": ["error", { vars: "local", ignoreRestSiblings: true }],
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({
          property,
          message: "A name must stay text: build elements instead.",
        })),
      ],
    },
  },
  { files: ["web/src/main/**/*.js"], rules: { "no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  { files: ["web/src/browser/**/*.js"], rules: { "no-restricted-properties": "off" } },
  // A report's scripts are joined into one, and the type checker follows their names from file to file.
  { files: ["report/**/*.js"], languageOptions: { sourceType: "script" }, rules: { "no-undef": "off" } },
];
