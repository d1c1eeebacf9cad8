export * from "../gates/control-flow";
