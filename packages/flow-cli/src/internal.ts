// What the flow tools share. It promises nothing, and may change in any release.
export { type Column, cutMiddle, tableOf } from "./table.js";
