import { createToolkit, DateTime } from "zonewise";

// Exported, so that a package of plugins is known to be able to publish its types.
export const fiscal = (Base: typeof DateTime, options: { firstMonth: number }) =>
  class extends Base {
    static label = "fiscal";
    fiscalYear(): number {
      return this.year + +(this.month >= options.firstMonth);
    }
  };

export const kit = createToolkit({ zone: "Asia/Tokyo" })
  .extend(fiscal, { firstMonth: 4 })
  .with({ locale: ["ja", "en"] })
  .extend(
    (Base) =>
      class extends Base {
        describe(): string {
          return `FY${this.fiscalYear()}`;
        }
      },
  );

export const year: number = kit("2024-05-06")
  .plus({ days: 1 })
  .setZone("utc")
  .startOf("month")
  .fiscalYear();
export const texts: string[] = [
  kit.DateTime.fromISO("2024").set({ day: 2 }).describe(),
  kit.DateTime.utc(2024).describe(),
  kit.DateTime.label,
];
export const plain: DateTime = kit();

// @ts-expect-error -- the plain class has no plugins
DateTime.now().fiscalYear();
// @ts-expect-error -- nor has another toolkit
createToolkit()().describe();
// @ts-expect-error -- the plugin needs its options
createToolkit().extend(fiscal);
