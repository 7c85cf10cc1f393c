import { proposedChoices } from "../../src/sampling/choices";

test.each([
  [[9, 99, 12, 99], 9.99, [9.99]],
  [["Small", "red", "Large"], "Small, red", ["Small, red"]],
  [[0.1, 0.3], 0.1 + 0.2, [0.1, 0.3]],
  [["Kiosk", "Corner"], "kiosk ", ["Kiosk", "Corner"]],
  [[12, 24], null, [12, 24]],
  [null, 9.99, undefined],
  [null, "yes", ["No", "Yes"]],
  [null, true, [false, true]],
])("the drop-down %j on a cell that holds %j proposes %j", (dropDown, value, proposed) => {
  expect(proposedChoices(dropDown, value)).toEqual(proposed);
});
