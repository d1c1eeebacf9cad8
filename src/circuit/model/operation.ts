export * from "../gates/operation";
