// functions.js. webpack.config.js adds the modules that the pane borrows from it.
import "./polyfills";
import "../functions/main";
