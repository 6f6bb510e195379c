// Written by scripts/zone-table.mjs from cldr-core 48.2.0 and cldr-bcp47 48.2.0. Do not edit.

/*
 * UNICODE LICENSE V3
 *
 * COPYRIGHT AND PERMISSION NOTICE
 *
 * Copyright © 2004-2026 Unicode, Inc.
 *
 * NOTICE TO USER: Carefully read the following legal agreement. BY
 * DOWNLOADING, INSTALLING, COPYING OR OTHERWISE USING DATA FILES, AND/OR
 * SOFTWARE, YOU UNEQUIVOCALLY ACCEPT, AND AGREE TO BE BOUND BY, ALL OF THE
 * TERMS AND CONDITIONS OF THIS AGREEMENT. IF YOU DO NOT AGREE, DO NOT
 * DOWNLOAD, INSTALL, COPY, DISTRIBUTE OR USE THE DATA FILES OR SOFTWARE.
 *
 * Permission is hereby granted, free of charge, to any person obtaining a
 * copy of data files and any associated documentation (the "Data Files") or
 * software and any associated documentation (the "Software") to deal in the
 * Data Files or Software without restriction, including without limitation
 * the rights to use, copy, modify, merge, publish, distribute, and/or sell
 * copies of the Data Files or Software, and to permit persons to whom the
 * Data Files or Software are furnished to do so, provided that either (a)
 * this copyright and permission notice appear with all copies of the Data
 * Files or Software, or (b) this copyright and permission notice appear in
 * associated Documentation.
 *
 * THE DATA FILES AND SOFTWARE ARE PROVIDED "AS IS", WITHOUT WARRANTY OF ANY
 * KIND, EXPRESS OR IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF
 * MERCHANTABILITY, FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT OF
 * THIRD PARTY RIGHTS.
 *
 * IN NO EVENT SHALL THE COPYRIGHT HOLDER OR HOLDERS INCLUDED IN THIS NOTICE
 * BE LIABLE FOR ANY CLAIM, OR ANY SPECIAL INDIRECT OR CONSEQUENTIAL DAMAGES,
 * OR ANY DAMAGES WHATSOEVER RESULTING FROM LOSS OF USE, DATA OR PROFITS,
 * WHETHER IN AN ACTION OF CONTRACT, NEGLIGENCE OR OTHER TORTIOUS ACTION,
 * ARISING OUT OF OR IN CONNECTION WITH THE USE OR PERFORMANCE OF THE DATA
 * FILES OR SOFTWARE.
 *
 * Except as contained in this notice, the name of a copyright holder shall
 * not be used in advertising or otherwise to promote the sale, use or other
 * dealings in these Data Files or Software without prior written
 * authorization of the copyright holder.
 *
 * SPDX-License-Identifier: Unicode-3.0
 */

/**
 * A line has a Windows name, with `*` for " Standard Time", and then its zones, the default first.
 * A zone may begin with the region that it stands for, and its other names follow `=`. A name
 * without a slash is in the folder of the name before it. The last line's zones have no Windows name.
 */
export const CLDR_TABLE = `Afghanistan*,Asia/Kabul
Alaskan*,America/Anchorage=US/Alaska,America/Juneau,Metlakatla,Nome,Sitka,Yakutat
Aleutian*,Adak=Atka=US/Aleutian
Altai*,Asia/Barnaul
Arab*,Riyadh,BH:Bahrain,KW:Kuwait,QA:Qatar,YE:Aden
Arabian*,Dubai,OM:Muscat,ZZ:Etc/GMT-4
Arabic*,Asia/Baghdad
Argentina*,America/Argentina/Buenos_Aires=America/Buenos_Aires,America/Argentina/La_Rioja,Rio_Gallegos,Salta,San_Juan,San_Luis,Tucuman,Ushuaia,Catamarca=America/Catamarca=America/Argentina/ComodRivadavia,Cordoba=America/Cordoba=Rosario,America/Argentina/Jujuy=America/Jujuy,America/Argentina/Mendoza=America/Mendoza
Astrakhan*,Europe/Astrakhan,Ulyanovsk
Atlantic*,America/Halifax=Canada/Atlantic,BM:Atlantic/Bermuda,America/Glace_Bay,Goose_Bay,Moncton,GL:Thule
AUS Central*,Australia/Darwin=North
Aus Central W.*,Eucla
AUS Eastern*,Sydney=ACT=Canberra=NSW,Melbourne=Victoria
Azerbaijan*,Asia/Baku
Azores*,Atlantic/Azores,GL:America/Scoresbysund
Bahia*,Bahia
Bangladesh*,Asia/Dhaka=Dacca,BT:Thimphu=Thimbu
Belarus*,Europe/Minsk
Bougainville*,Pacific/Bougainville
Canada Central*,America/Regina=Canada/East-Saskatchewan=Saskatchewan,America/Swift_Current
Cape Verde*,Atlantic/Cape_Verde,ZZ:Etc/GMT+1
Caucasus*,Asia/Yerevan
Cen. Australia*,Australia/Adelaide=South,Broken_Hill=Yancowinna
Central America*,America/Guatemala,BZ:Belize,CR:Costa_Rica,EC:Pacific/Galapagos,HN:America/Tegucigalpa,NI:Managua,SV:El_Salvador,ZZ:Etc/GMT+6
Central Asia*,Asia/Bishkek,AQ:Antarctica/Vostok,CN:Asia/Urumqi=Kashgar,IO:Indian/Chagos,ZZ:Etc/GMT-6
Central Brazilian*,America/Cuiaba,Campo_Grande
Central Europe*,Europe/Budapest,AL:Tirane,CZ:Prague,ME:Podgorica,RS:Belgrade,SI:Ljubljana,SK:Bratislava
Central European*,Warsaw=/Poland,BA:Europe/Sarajevo,HR:Zagreb,MK:Skopje
Central Pacific*,Pacific/Guadalcanal,AQ:Antarctica/Casey,FM:Pacific/Pohnpei=Ponape,Kosrae,NC:Noumea,VU:Efate,ZZ:Etc/GMT-11
Central*,America/Chicago=US/Central=/CST6CDT,CA:America/Winnipeg=Canada/Central=America/Rainy_River,Rankin_Inlet,Resolute,MX:Matamoros,Ojinaga,America/Indiana/Knox=America/Knox_IN=US/Indiana-Starke,America/Indiana/Tell_City,America/Menominee,America/North_Dakota/Beulah,Center,New_Salem
Central* (Mexico),America/Mexico_City=Mexico/General,America/Bahia_Banderas,Merida,Monterrey,Chihuahua
Chatham Islands*,Pacific/Chatham=/NZ-CHAT
China*,Asia/Shanghai=Chongqing=Chungking=Harbin=/PRC,HK:Asia/Hong_Kong=/Hongkong,MO:Asia/Macau=Macao
Cuba*,America/Havana=/Cuba
Dateline*,Etc/GMT+12
E. Africa*,Africa/Nairobi,AQ:Antarctica/Syowa,DJ:Africa/Djibouti,ER:Asmara=Asmera,ET:Addis_Ababa,KM:Indian/Comoro,MG:Antananarivo,SO:Africa/Mogadishu,TZ:Dar_es_Salaam,UG:Kampala,YT:Indian/Mayotte,ZZ:Etc/GMT-3
E. Australia*,Australia/Brisbane=Queensland,Lindeman
E. Europe*,Europe/Chisinau=Tiraspol
E. South America*,America/Sao_Paulo=Brazil/East
Easter Island*,Pacific/Easter=Chile/EasterIsland
Eastern*,America/New_York=US/Eastern=/EST5EDT,BS:America/Nassau,CA:Toronto=Montreal=Canada/Eastern=America/Nipigon=Thunder_Bay,Iqaluit=Pangnirtung,Detroit=US/Michigan,America/Indiana/Petersburg,Vincennes,Winamac,America/Kentucky/Monticello,Louisville=America/Louisville
Eastern* (Mexico),Cancun
Egypt*,Africa/Cairo=/Egypt
Ekaterinburg*,Asia/Yekaterinburg
Fiji*,Pacific/Fiji
FLE*,Europe/Kyiv=Kiev=Zaporozhye=Uzhgorod,AX:Mariehamn,BG:Sofia,EE:Tallinn,FI:Helsinki,LT:Vilnius,LV:Riga
Georgian*,Asia/Tbilisi
GMT*,Europe/London=Belfast=/GB=GB-Eire,ES:Atlantic/Canary,FO:Faroe=Faeroe,GG:Europe/Guernsey,IE:Dublin=/Eire,IM:Europe/Isle_of_Man,JE:Jersey,PT:Lisbon=/Portugal=WET,Atlantic/Madeira
Greenland*,America/Nuuk=Godthab
Greenwich*,Atlantic/Reykjavik=/Iceland,BF:Africa/Ouagadougou,CI:Abidjan,GH:Accra,GL:America/Danmarkshavn,GM:Africa/Banjul,GN:Conakry,GW:Bissau,LR:Monrovia,ML:Bamako=Timbuktu,MR:Nouakchott,SH:Atlantic/St_Helena,SL:Africa/Freetown,SN:Dakar,TG:Lome
GTB*,Europe/Bucharest,CY:Asia/Nicosia=Europe/Nicosia,Asia/Famagusta,GR:Europe/Athens=/EET
Haiti*,America/Port-au-Prince
Hawaiian*,Pacific/Honolulu=US/Hawaii=Pacific/Johnston=/HST,CK:Pacific/Rarotonga,PF:Tahiti,ZZ:Etc/GMT+10
India*,Asia/Kolkata=Calcutta
Iran*,Tehran=/Iran
Israel*,Asia/Jerusalem=Tel_Aviv=/Israel
Jordan*,Asia/Amman
Kaliningrad*,Europe/Kaliningrad
Korea*,Asia/Seoul=/ROK
Libya*,Africa/Tripoli=/Libya
Line Islands*,Pacific/Kiritimati,ZZ:Etc/GMT-14
Lord Howe*,Australia/Lord_Howe=LHI
Magadan*,Asia/Magadan
Magallanes*,America/Punta_Arenas,Coyhaique
Marquesas*,Pacific/Marquesas
Mauritius*,Indian/Mauritius,RE:Reunion,SC:Mahe
Middle East*,Asia/Beirut
Montevideo*,America/Montevideo
Morocco*,Africa/Casablanca,EH:El_Aaiun
Mountain*,America/Denver=Shiprock=/Navajo=US/Mountain=/MST7MDT,CA:America/Edmonton=Canada/Mountain=America/Yellowknife,Cambridge_Bay,Inuvik,MX:Ciudad_Juarez,Boise
Mountain* (Mexico),Mazatlan=Mexico/BajaSur
Myanmar*,Asia/Yangon=Rangoon,CC:Indian/Cocos
N. Central Asia*,Asia/Novosibirsk
Namibia*,Africa/Windhoek
Nepal*,Asia/Kathmandu=Katmandu
New Zealand*,Pacific/Auckland=/NZ,AQ:Antarctica/McMurdo=South_Pole
Newfoundland*,America/St_Johns=Canada/Newfoundland
Norfolk*,Pacific/Norfolk
North Asia East*,Asia/Irkutsk
North Asia*,Krasnoyarsk,Novokuznetsk
North Korea*,Pyongyang
Omsk*,Omsk
Pacific SA*,America/Santiago=Chile/Continental
Pacific*,America/Los_Angeles=US/Pacific=Pacific-New=/PST8PDT,CA:America/Vancouver=Canada/Pacific
Pacific* (Mexico),America/Tijuana=Ensenada=Mexico/BajaNorte=America/Santa_Isabel
Pakistan*,Asia/Karachi
Paraguay*,America/Asuncion
Qyzylorda*,Asia/Qyzylorda
Romance*,Europe/Paris,BE:Brussels=/CET=MET,DK:Europe/Copenhagen,ES:Madrid,Africa/Ceuta
Russia Time Zone 3,Europe/Samara
Russia Time Zone 10,Asia/Srednekolymsk
Russia Time Zone 11,Kamchatka,Anadyr
Russian*,Europe/Moscow=/W-SU,Europe/Kirov,UA:Simferopol
SA Eastern*,America/Cayenne,AQ:Antarctica/Rothera,Palmer,BR:America/Fortaleza,Belem,Maceio,Recife,Santarem,FK:Atlantic/Stanley,SR:America/Paramaribo,ZZ:Etc/GMT+3
SA Pacific*,America/Bogota,BR:Rio_Branco=Porto_Acre=Brazil/Acre,America/Eirunepe,CA:Atikokan=Coral_Harbour,EC:Guayaquil,JM:Jamaica=/Jamaica,KY:America/Cayman,PA:Panama=/EST,PE:America/Lima,ZZ:Etc/GMT+5
SA Western*,America/La_Paz,AG:Antigua,AI:Anguilla,AW:Aruba,BB:Barbados,BL:St_Barthelemy,BQ:Kralendijk,BR:Manaus=Brazil/West,America/Boa_Vista,Porto_Velho,CA:Blanc-Sablon,CW:Curacao,DM:Dominica,DO:Santo_Domingo,GD:Grenada,GP:Guadeloupe,GY:Guyana,KN:St_Kitts,LC:St_Lucia,MF:Marigot,MQ:Martinique,MS:Montserrat,PR:Puerto_Rico,SX:Lower_Princes,TT:Port_of_Spain,VC:St_Vincent,VG:Tortola,VI:St_Thomas=Virgin,ZZ:Etc/GMT+4
Saint Pierre*,America/Miquelon
Sakhalin*,Asia/Sakhalin
Samoa*,Pacific/Apia
Sao Tome*,Africa/Sao_Tome
Saratov*,Europe/Saratov
SE Asia*,Asia/Bangkok,AQ:Antarctica/Davis,CX:Indian/Christmas,ID:Asia/Jakarta,Pontianak,KH:Phnom_Penh,LA:Vientiane,VN:Ho_Chi_Minh=Saigon,ZZ:Etc/GMT-7
Singapore*,Asia/Singapore=/Singapore,BN:Asia/Brunei,ID:Makassar=Ujung_Pandang,MY:Kuala_Lumpur,Kuching,PH:Manila,ZZ:Etc/GMT-8
South Africa*,Africa/Johannesburg,BI:Bujumbura,BW:Gaborone,CD:Lubumbashi,LS:Maseru,MW:Blantyre,MZ:Maputo,RW:Kigali,SZ:Mbabane,ZM:Lusaka,ZW:Harare,ZZ:Etc/GMT-2
South Sudan*,Africa/Juba
Sri Lanka*,Asia/Colombo
Sudan*,Africa/Khartoum
Syria*,Asia/Damascus
Taipei*,Taipei=/ROC
Tasmania*,Australia/Hobart=Tasmania=Currie,Antarctica/Macquarie
Tocantins*,America/Araguaina
Tokyo*,Asia/Tokyo=/Japan,ID:Asia/Jayapura,PW:Pacific/Palau,TL:Asia/Dili,ZZ:Etc/GMT-9
Tomsk*,Asia/Tomsk
Tonga*,Pacific/Tongatapu
Transbaikal*,Asia/Chita
Turkey*,Europe/Istanbul=Asia/Istanbul=/Turkey
Turks And Caicos*,America/Grand_Turk
Ulaanbaatar*,Asia/Ulaanbaatar=Ulan_Bator=Choibalsan
US Eastern*,America/Indiana/Indianapolis=America/Indianapolis=Fort_Wayne=US/East-Indiana,America/Indiana/Marengo,Vevay
US Mountain*,America/Phoenix=US/Arizona=/MST,CA:America/Creston,Dawson_Creek,Fort_Nelson,MX:Hermosillo,ZZ:Etc/GMT+7
UTC,/UTC=Etc/UTC=UCT=Universal=Zulu=/UCT=Universal=Zulu,Etc/GMT=GMT+0=GMT-0=GMT0=Greenwich=/GMT=GMT+0=GMT-0=GMT0=Greenwich
UTC-02,Etc/GMT+2,BR:America/Noronha=Brazil/DeNoronha,GS:Atlantic/South_Georgia
UTC-08,Etc/GMT+8,PN:Pacific/Pitcairn
UTC-09,Etc/GMT+9,PF:Pacific/Gambier
UTC-11,Etc/GMT+11,AS:Pacific/Pago_Pago=Samoa=US/Samoa,NU:Pacific/Niue,UM:Midway
UTC+12,Etc/GMT-12,KI:Pacific/Tarawa,MH:Majuro,Kwajalein=/Kwajalein,NR:Pacific/Nauru,TV:Funafuti,UM:Wake,WF:Wallis
UTC+13,Etc/GMT-13,KI:Pacific/Kanton=Enderbury,TK:Fakaofo
Venezuela*,America/Caracas
Vladivostok*,Asia/Vladivostok,Ust-Nera
Volgograd*,Europe/Volgograd
W. Australia*,Australia/Perth=West
W. Central Africa*,Africa/Lagos,AO:Luanda,BJ:Porto-Novo,CD:Kinshasa,CF:Bangui,CG:Brazzaville,CM:Douala,DZ:Algiers,GA:Libreville,GQ:Malabo,NE:Niamey,TD:Ndjamena,TN:Tunis,ZZ:Etc/GMT-1
W. Europe*,Europe/Berlin,AD:Andorra,AT:Vienna,CH:Zurich,Busingen,GI:Gibraltar,IT:Rome,LI:Vaduz,LU:Luxembourg,MC:Monaco,MT:Malta,NL:Amsterdam,NO:Oslo,SE:Stockholm,SJ:Arctic/Longyearbyen=Atlantic/Jan_Mayen,SM:Europe/San_Marino,VA:Vatican
W. Mongolia*,Asia/Hovd
West Asia*,Tashkent,AQ:Antarctica/Mawson,KZ:Asia/Oral,Almaty,Aqtau,Aqtobe,Atyrau,Qostanay,MV:Indian/Maldives,TF:Kerguelen,TJ:Asia/Dushanbe,TM:Ashgabat=Ashkhabad,Samarkand,ZZ:Etc/GMT-5
West Bank*,Asia/Hebron,Gaza
West Pacific*,Pacific/Port_Moresby,AQ:Antarctica/DumontDUrville,FM:Pacific/Chuuk=Truk=Yap,GU:Guam,MP:Saipan,ZZ:Etc/GMT-10
Yakutsk*,Asia/Yakutsk,Khandyga
Yukon*,America/Whitehorse=Canada/Yukon,America/Dawson
,Antarctica/Troll`;
