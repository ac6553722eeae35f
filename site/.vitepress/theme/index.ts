import { inBrowser, type Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { showPopups } from "./popup.js";
import "./style.css";

export default {
  extends: DefaultTheme,
  enhanceApp() {
    if (inBrowser) showPopups();
  },
} satisfies Theme;
