import { membershipWork } from "../membership.js";

export default membershipWork(false);
