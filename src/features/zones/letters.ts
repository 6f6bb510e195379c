/**
 * The zone database's letters for CLDR's English names, without "Standard" and "Time". Those for
 * summer time follow. A name that CLDR has changed is here in both forms.
 */
const LETTERS = `Alaska=AKST AKDT
American Samoa=SST
Atlantic=AST ADT
Australian Central=ACST ACDT
Australian Eastern=AEST AEDT
Australian Western=AWST AWDT
British=GMT BST
Central=CST CDT
Central Africa=CAT
Central European=CET CEST
Central Indonesia=WITA
Chamorro=ChST
China=CST CDT
Coordinated Universal=UTC
Cuba=CST CDT
East Africa=EAT
Eastern=EST EDT
Eastern European=EET EEST
Eastern Indonesia=WIT
Greenwich Mean=GMT
Hawaii-Aleutian=HST HDT
Hong Kong=HKT HKST
India=IST
Irish=IST
Israel=IST IDT
Japan=JST
Korean=KST KDT
Mexican Pacific=MST MDT
Moscow=MSK MSD
Mountain=MST MDT
New Zealand=NZST NZDT
Newfoundland=NST NDT
Northwest Mexico=PST PDT
Pacific=PST PDT
Pakistan=PKT PKST
Philippine=PST
Samoa=SST
South Africa=SAST
Taipei=CST CDT
Taiwan=CST CDT
West Africa=WAT
Western European=WET WEST
Western Indonesia=WIB
Yukon=MST`;

/** Zones that CLDR names after a neighbour, and the database leaves without letters. */
const UNLETTERED = /casey|troll|colombo|minsk|casablanca|el_aaiun/i;

/** The letters for a zone whose English name is `longName`, or `""` if it has none. */
export function lettersFor(zoneName: string, longName: string): string {
  if (UNLETTERED.test(zoneName)) return "";
  if (longName === "GMT+01:00" && /guernsey|jersey|of_man/i.test(zoneName)) return "BST";
  if (/gmt[+-]?0?$|greenwich/i.test(zoneName)) return "GMT";
  const [, place, isSummer] = /^(.*?)(?: Standard|( Daylight| Summer))? Time$/.exec(longName) ?? [];
  const line = LETTERS.split("\n").find((each) => each.startsWith(place + "="));
  return line?.split(/=(.*)/)[1].split(" ")[isSummer ? 1 : 0] ?? "";
}
