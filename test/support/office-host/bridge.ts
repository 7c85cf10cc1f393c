/**
 * Defines `window.external`, through which office.js talks to Excel on Windows. It runs in the
 * add-in's page before office.js does, so it can use nothing from outside itself. It needs
 * `window.sendToExcel(body, flags)`, and offers `window.receiveFromExcel(messages)`.
 */
export function installBridge({ requirementSets, paneVisible }) {
  const RUN_BATCH = 93;
  const MESSAGE_EVENT = 33;
  const page = window as any;
  const comArray = (items: unknown[]) => ({ toArray: () => items, dimensions: () => 1 });
  const succeed = (callback, value = null) => callback(comArray([0, value]));

  const context = {
    GetAppType: () => 1,
    GetAppVersionMajor: () => 16,
    GetAppVersionMinor: () => 1,
    GetHostFullVersion: () => "16.0.14332.20000",
    GetAppUILocale: () => "en-US",
    GetAppDataLocale: () => "en-US",
    GetAppCapabilities: () => 0,
    GetActivationMode: () => 0,
    GetInitialDisplayMode: () => (paneVisible ? 2 : 1),
    GetControlIntegrationLevel: () => 1,
    GetDocUrl: () => "Book1.xlsx",
    GetSolutionRef: () => "add-in",
    GetSolutionToken: () => "",
    GetSettings: () => ({ Read() {}, Write() {} }),
    // Office's black theme.
    GetOfficeThemeInfo: () => JSON.stringify({ bodyBackgroundColor: 0x262626 }),
    GetSupportedMatrix: () => JSON.stringify(requirementSets),
  };

  const external = {
    // The last field's flags: 1 for the shared runtime, and 2 to start the functions runtime.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$$3",
    GetLoggingAllowed: () => false,
    GetContext: () => context,
    Execute(method: number, [request], callback) {
      if (method !== RUN_BATCH) return void Promise.resolve().then(() => succeed(callback));
      page
        .sendToExcel(request[4], request[6])
        .then((reply: string) => succeed(callback, comArray([200, [], reply])));
    },
    RegisterEvent(event: number, _target, handler, callback) {
      if (event === MESSAGE_EVENT) {
        page.receiveFromExcel = (messages) => handler(event, comArray(messages.map(comArray)));
      }
      Promise.resolve().then(() => succeed(callback));
    },
    UnregisterEvent: (_event, _target, callback) => succeed(callback),
  };
  Object.defineProperty(window, "external", { value: external });
}
