import { readInBlocks } from "../blocks";
import type { Workbook } from "../workbook";
import { anchor, locate, release } from "./anchors";
import { changeNotifier } from "./changes";
import { describe } from "./describe";
import { named, selection, surroundings, usedArea } from "./finding";
import { hiddenRows } from "./hidden-rows";
import { insertSheet, rewriteSheet } from "./insert-sheet";
import { readEntered, readShown, readValues } from "./reading";
import { loadSetting, loadSettings, saveSetting } from "./settings";
import { insertSnapshot } from "./snapshot";
import type { Visibility } from "./visibility";
import { validationList } from "./validation";
import { calculate, enter, probe } from "./writing";

/** The workbook that is open in Excel. Use it after `Office.onReady`. */
export function officeWorkbook(visibility?: Visibility): Workbook {
  return {
    describe,
    selection,
    surroundings,
    usedArea,
    read: (area, progress) => readInBlocks(area, readValues, progress),
    readContents: (area, progress) => readInBlocks(area, readEntered, progress),
    readShown,
    hiddenRows,
    named,
    validationList,
    anchor,
    locate,
    release,
    insertSheet,
    rewriteSheet,
    insertSnapshot,
    enter,
    probe,
    calculate,
    loadSetting,
    loadSettings,
    saveSetting,
    onChange: changeNotifier(visibility),
  };
}
