// What each system is asked. Tokens are tried blindly, so that none is left out for being unknown to us.

/** The edges of years, weeks and half days, in zones with odd offsets and names. */
export const TIMES = [
  ["2024-05-06T07:08:09.012Z", "UTC"],
  ["2021-01-02T22:05:00.000Z", "America/Chicago"],
  ["2024-12-29T23:00:59.999Z", "Europe/Berlin"],
  ["2023-01-01T12:30:01.100Z", "Europe/London"],
  ["2020-02-29T18:14:41.450Z", "Asia/Kathmandu"],
  ["1999-07-22T13:41:22.007Z", "America/St_Johns"],
  ["2005-11-13T02:23:33.000Z", "Australia/Adelaide"],
  ["2018-09-03T22:00:00.500Z", "Asia/Dubai"],
  ["1969-12-31T23:59:58.250Z", "UTC"],
];

/** Shows how years are padded. It is not read, since the systems differ on zones so long ago. */
export const EARLY_TIME = ["0905-03-11T15:06:07.080Z", "UTC"];

/** Text that names no zone is read in this one. */
export const READING_ZONE = "Asia/Tokyo";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const words = (text) => text.trim().split(/\s+/);
const lines = (text) => text.trim().split(/\s*\n\s*/);
const texts = (text) => lines(text).map((line) => line.split(" ← "));
const runsUpTo = (max, letters = LETTERS) =>
  [...letters].flatMap((letter) => Array.from({ length: max }, (_, n) => letter.repeat(n + 1)));

/** `tokens` are written. `formats` are written, and that is read. `texts` are read. */
export const QUESTIONS = {
  php: {
    tokens: [...LETTERS, ..."!|+?*#", "\\Y\\\\Y", "jS"],
    formats: lines(String.raw`
      Y-m-d\TH:i:s.uP
      D, d M y H:i:s O
      l jS F Y g:i:s.v a e
      x-n-j G:i p
      X z h A T
      YmdHis
      U.u`),
    texts: texts(String.raw`
      Y-m-d| ← 2024-5-6
      H:i| ← 07:08
      !m-d ← 05-06
      !Y ← 2024
      Y-m-d !H:i ← 2024-05-06 07:08
      Y-m-d e! ← 2024-05-06 Europe/Paris
      Y|-m ← 2024-05
      !Y-m-d+ ← 2024-05-06 and more
      !Y+-m ← 2024-05x
      !Y-m-d ← 2024-05-06 and more
      !Y#m#d ← 2024/05.06
      !Y#m#d ← 2024x05x06
      !Y?m?d ← 2024x05x06
      !Y-*-d ← 2024-abc-06
      !Y*d ← 2024abc06
      !Y m d ← 2024   0506
      !Y-M ← 2024-september
      !Y-F ← 2024-Sept
      !Y-F ← 2024-IX
      !D Y-m-d ← Monday 2024-05-06
      !l Y-m-d ← mon 2024-05-06
      !Y g a ← 2024 3 p.m.
      !Y h A ← 2024 12 am
      !Y h ← 2024 12
      !Y i ← 2024 5
      !Y s.v ← 2024 05.5
      !Y s.v ← 2024 05.5555
      !y ← 69
      !y ← 70
      !X ← +12345
      !x ← -0044
      !Y z ← 2024 59
      U ← -1715000000
      U.u ← -1.5
      U.v ← 1715000000.123
      ${words("e T O P p")
        .flatMap((token) =>
          words(
            "+02:00 -0330 +5 GMT+2 Z UTC CEST pst JST BST MSK America/Port-au-Prince Etc/GMT+5 Japan Nowhere",
          ).map((zone) => `!Y-m-d ${token} ← 2024-05-06 ${zone}`),
        )
        .join("\n")}`),
  },

  dotnet: {
    tokens: [
      ...LETTERS,
      ...runsUpTo(5).map((run) => `(${run})`),
      ...words(String.raw`yyyyyy fffffff ffffffff FFFFFFF FFFFFFFF ss.FFF ss\.FF ss'.'F
        %d %h %K %y %% 'd\''"M"\y d\ 'd GMT d/M:H`),
    ],
    formats: lines(String.raw`
      yyyy-MM-ddTHH:mm:ssZ
      yyyy-MM-ddTHH:mm:ss'Z'
      yyyy-MM-ddTHH:mm:ss.FFFFFFFK
      ddd, d MMM yyyyy hh:mm:ss.fff tt zzz
      dddd MMMM dd yyyy g h:m:s t zz
      yyyyMMddHHmmssff
      yyyy-M-d H z
      ${words("d D f F g G o r s u Y").join("\n")}`),
    texts: texts(String.raw`
      yyyy-MM-ddK ← 2024-05-06
      yyyy-MM-ddK ← 2024-05-06Z
      yyyy-MM-ddK ← 2024-05-06-03:30
      yyyy-MM-ddZ ← 2024-05-06GMT
      yyyy-MM-ddZ ← 2024-05-06+01:00
      yyyy-MM-dd\Z ← 2024-05-06Z
      yyyy-MM-dd GMT ← 2024-05-06 GMT
      yyyy-MM-dd 'GMT' ← 2024-05-06 GMT
      yyyy-MM-ddzzz ← 2024-05-06+0100
      yyyy-MM-ddzzz ← 2024-05-06+1:00
      yyyy-MM-dd ← 2024-5-6
      yyyy-MM-dd ← 2023-02-29
      yyyy-MM-dd hh ← 2024-05-06 12
      yyyy-MM-dd hh ← 2024-05-06 13
      yyyy-MM-dd ss.FFF ← 2024-05-06 05.
      yyyy-MM-dd ss.fff ← 2024-05-06 05.5
      yyyy-MM-dd ddd ← 2024-05-06 Tue
      yyyy-MM-dd yyyy ← 2024-05-06 2025
      yyyy-MM-dd g ← 2024-05-06 A.D.
      yy-MM-dd ← 29-05-06
      y-MM-dd ← 5-05-06
      yy-MM-dd ← 50-05-06`),
  },

  "gnu-date": {
    tokens: [
      ...["", "-", "_", "0", "^"].flatMap((flag) => LETTERS.map((letter) => `%${flag}${letter}`)),
      ...words("%% %%Y %:z %::z %:::z %1N %3N %6N %9N %Ec %EC %Ex %EX %Ey %EY"),
      ...[..."deHImMSuUVwWy"].map((letter) => `%O${letter}`),
    ],
  },

  python: {
    tokens: ["%f"],
    formats: lines(`
      %Y-%m-%dT%H:%M:%S.%f%z
      %a %d %b %y %I:%M %p
      %A %B %d %Y
      %Y %j
      %Y %U %w
      %Y %W %a
      %G-W%V-%u
      %Y%m%d%H%M%S%%
      %c
      %x %X`),
    texts: texts(`
      %Y-%m-%d %H:%M:%S ← 2024-5-6 7:8:9
      %Y-%m-%d %H ← 2024-05-06    07
      %Y-%m-%d %S.%f ← 2024-05-06 09.5
      %Y-%m-%d %S.%f ← 2024-05-06 09.1234567
      %Y-%m-%d %I ← 2024-05-06 12
      %Y-%m-%d %I ← 2024-05-06 13
      %Y-%m-%d%z ← 2024-05-06Z
      %Y-%m-%d%z ← 2024-05-06+05:30
      %Y-%m-%d%z ← 2024-05-06-04:56:02
      %Y-%m-%d %Z%z ← 2024-05-06 UTC+0000
      %Y-%m-%d ← 24-05-06
      %Y-%m-%d ← 2023-02-29
      %d %b %Y ← 6 MAY 2024
      %Y %W %w ← 2024 53 7
      %y ← 68
      %y ← 69`),
  },

  "date-fns": {
    tokens: [
      ...runsUpTo(6),
      ...LETTERS.map((letter) => letter + "o"),
      ...runsUpTo(4, "P").flatMap((date) => runsUpTo(4, "p").map((time) => date + time)),
      ...words("'o''clock' h''mm '''d' 'd'd"),
    ],
    formats: lines(`
      yyyy-MM-dd'T'HH:mm:ss.SSSXXX
      EEEE, MMMM do y G h:m:s aaaa xx
      uuuu LLL d K:mm a X
      RRRR-'W'II-i kk
      YYYY ww e
      Y wo cccc
      R Io iiii
      yyyy-MM-dd EEEEEE
      yyyy DDD ho aaaaa
      yyyy Do Ho mo so
      yyyy QQQ
      yyyy qqqq
      yo Mo
      yyyyMMddHHmmssSS xxxxx
      P p
      PPpp
      PPPPp
      t
      T`),
    texts: texts(`
      yyyy-MM-dd HH:mm:ss ← 2024-5-6 7:8:9
      yyyy-MM-dd ← 2023-02-29
      yyyy-MM-dd hh ← 2024-05-06 12
      yyyy-MM-dd hh ← 2024-05-06 13
      yyyy-MM-dd KK ← 2024-05-06 12
      yyyy-MM-dd kk ← 2024-05-06 24
      d MMMM y ← 6 sep 2024
      yyyy Q ← 2024 5
      yyyy-MM-dd G ← 2024-03-15 ad`),
  },

  java: {
    tokens: [...runsUpTo(5, "AFnNOvVWZz"), "AAAAAAAA", "nnnnnnnnn", "[HH]"],
    formats: lines(`
      uuuu-MM-dd'T'HH:mm:ss.nnnnnnnnnXXX'['VV']'
      uuuu-MM-dd HH:mm VV
      uuuu-MM-dd A Z
      uuuu-MM-dd HH:mm O
      uuuu-MM-dd HH:mm ZZZZ
      uuuu-MM W EEE
      uuuu-MM-dd W`),
    texts: texts(`
      uuuu-MM-dd HH:mm z ← 2024-01-06 07:08 PST
      uuuu-MM-dd HH:mm z ← 2024-07-06 07:08 CEST
      uuuu-MM-dd HH:mm zzzz ← 2024-07-06 07:08 Japan Standard Time
      y-MM-dd G X ← 44-03-15 BC Z
      u-MM-dd X ← -43-03-15 Z
      uuuu-MM-dd D ← 2024-05-06 128
      uuuu-MM-dd Q ← 2024-05-06 3
      uuuu-MM-dd w ← 2024-05-06 3`),
  },

  moment: {
    tokens: [
      ...runsUpTo(6),
      ...LETTERS.map((letter) => letter + "o"),
      ...words("DDDo SSSSSSSSS Hmm Hmmss hmm hmmss LT LTS [at_Do]"),
    ],
    formats: lines(`
      YYYY-MM-DDTHH:mm:ss.SSSZ
      dddd, MMMM Do Y h:m:s a ZZ
      dd DD MMM YYYYYY kk
      YYYYY DDD Hmmss
      YYYY DDDo
      YYYY DDDD hmm A
      y-M-D N
      yo MM NNNN
      GGGG-[W]WW-E
      GG W
      gggg ww e
      ggggg w ddd
      gg w d
      YYYY-[W]WW
      YYYY w
      YYYY Q
      YYYYMMDDHHmmssSSSSSS
      L LTS
      ll
      X
      x`),
    texts: texts(`
      X ← 1715000000.123
      X ← -1.5
      X ← +15
      x ← -1500
      YYYY-MM-DD ← 2024-5-6
      YYYY-MM-DD ← 2023-02-29
      YYYY-MM-DD ddd ← 2024-05-06 Tue
      YYYY-MM-DD hh ← 2024-05-06 12
      YYYY-MM-DD kk ← 2024-05-06 24
      YYYY-MM-DD s.SSSS ← 2024-05-06 9.5
      YYYY-MM-DD Z ← 2024-05-06 +05
      GGGG-WW ← 2021-53
      GGGG-WW-E ← 2021-20-8
      gggg-ww-e ← 2021-20-7
      Y-MM-DD Z ← -43-03-15 Z
      Y-MM-DD Z ← +12345-03-15 Z
      y-MM-DD N Z ← 44-03-15 BC Z
      YY ← 68
      YY ← 69`),
  },
};
