// The gateway serves this module from its Maven dependency.
export * from "lit-html";
