export { CallStack, type CallVisitor, type Frame, type Stack } from "./events/call-stack.js";
