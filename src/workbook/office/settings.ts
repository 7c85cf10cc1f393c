import { runAfterEditing } from "./run";

export function loadSetting(key: string): Promise<string | null> {
  return runAfterEditing(async (context) => {
    const setting = context.workbook.settings.getItemOrNullObject(key).load("value");
    await context.sync();
    return setting.isNullObject ? null : textOf(setting);
  });
}

export function loadSettings(prefix: string): Promise<Map<string, string>> {
  return runAfterEditing(async (context) => {
    const settings = context.workbook.settings.load("items/key,items/value");
    await context.sync();
    const found = settings.items.filter(({ key }) => key.startsWith(prefix));
    return new Map(found.map((setting) => [setting.key, textOf(setting)]));
  });
}

function textOf({ value }: Excel.Setting): string {
  return typeof value === "string" ? value : JSON.stringify(value);
}

export function saveSetting(key: string, text: string | null): Promise<void> {
  return runAfterEditing(async (context) => {
    const { settings } = context.workbook;
    if (text === null) {
      const setting = settings.getItemOrNullObject(key);
      await context.sync();
      if (!setting.isNullObject) settings.getItem(key).delete();
    } else {
      settings.add(key, text);
    }
    await context.sync();
  });
}
