# Compound descriptions for 'expertir mixture'. Edit them freely. Positions are in cm⁻¹; intensities run to 20.
# A band is sought in its window, within the 'major' or 'minor' intensity limits; without limits it is not sought,
# unless it is a shoulder or under 1.5: the graded scoring seeks those anyway.
# Made by tools.mixtures.knowledge_bases from compounds.yaml; each compound names the source of its spectrum.
# Left out for want of a spectrum: butyl acetate; chlorobenzene; 1-chlorodecane; o-cresol; p-cresol;
# o-dichlorobenzene; m-dichlorobenzene; 1,2-dichloroethylene; 1,3-dichloropropane; 2-ethoxyethyl acetate;
# 2-ethylphenol; 4-methyl-2-pentanone; 1-phenyl-1-propanol; 1,2,4,5-tetramethylbenzene.
format: expertir-knowledge-base
version: 1
compounds:
- name: acetone
  phase: condensed
  structure: CC(C)=O
  functionalities: [KETONE-SATURATED]
  source: mw00847/molecular-interactions (MIT); atr
  bands:
  - {position: 529, intensity: 6, width: average, fwhm: 16, window: [525, 533], rule: default-window, major: [1, 10]}
  - {position: 668, intensity: 0.3, width: sharp, fwhm: 3, window: [664, 672], rule: default-window}
  - {position: 785, intensity: 0.4, width: sharp, fwhm: 15, window: [781, 789], rule: default-window}
  - {position: 902, intensity: 1, width: average, fwhm: 26, window: [898, 906], rule: default-window}
  - {position: 1092, intensity: 1.7, width: sharp, fwhm: 13, window: [1088, 1096], rule: default-window, major: [1, 6]}
  - {position: 1219, intensity: 14.9, width: sharp, fwhm: 13, origin: KETONE-SATURATED C-C-C stretch, window: [1214, 1231], rule: polar-shift, major: [1, 19], minor: [1, 7]}
  - {position: 1358, intensity: 12, width: average, fwhm: 22, window: [1354, 1362], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 1419, intensity: 3, width: average, fwhm: 46, window: [1415, 1423], rule: default-window, major: [1, 7]}
  - {position: 1438, intensity: 2.6, width: average, fwhm: 18, shape: shoulder, window: [1434, 1442], rule: default-window}
  - {position: 1538, intensity: 0.2, width: sharp, fwhm: 5, window: [1534, 1542], rule: default-window}
  - {position: 1558, intensity: 0.2, width: sharp, fwhm: 7, window: [1554, 1562], rule: default-window}
  - {position: 1652, intensity: 0.4, width: sharp, fwhm: 4, window: [1648, 1656], rule: default-window}
  - {position: 1674, intensity: 1.1, width: sharp, fwhm: 10, shape: shoulder, window: [1670, 1678], rule: default-window}
  - {position: 1710, intensity: 20, width: average, fwhm: 17, origin: KETONE-SATURATED C=O stretch, window: [1696, 1718], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1660, 1760], rule: essential-band}}
  - {position: 1750, intensity: 2.2, width: sharp, fwhm: 14, shape: shoulder, window: [1746, 1754], rule: default-window}
  - {position: 2335, intensity: 0.3, width: average, fwhm: 36, window: [2331, 2339], rule: default-window}
  - {position: 2359, intensity: 0.5, width: average, fwhm: 25, window: [2355, 2363], rule: default-window}
  - {position: 2970, intensity: 0.6, width: sharp, fwhm: 10, window: [2966, 2974], rule: default-window}
  - {position: 3003, intensity: 0.9, width: average, fwhm: 42, window: [2999, 3007], rule: default-window}
- name: anthracene
  phase: condensed
  structure: c1ccc2cc3ccccc3cc2c1
  functionalities: [PHENYL]
  source: Coblentz Society; pellet
  bands:
  - {position: 464, intensity: 4.1, width: sharp, fwhm: 6, window: [460, 468], rule: default-window, major: [1, 8]}
  - {position: 475, intensity: 8.7, width: sharp, fwhm: 6, window: [471, 479], rule: default-window, major: [1, 13]}
  - {position: 601, intensity: 1.8, width: sharp, fwhm: 7, window: [597, 605], rule: default-window, major: [1, 6]}
  - {position: 655, intensity: 0.6, width: sharp, fwhm: 8, window: [651, 659], rule: default-window}
  - {position: 729, intensity: 18.6, width: sharp, fwhm: 7, origin: PHENYL C-H out-of-plane bend, window: [723, 739], rule: polar-shift, major: [1, 20], minor: [1, 11], essential: {window: [679, 779], rule: essential-band}}
  - {position: 740, intensity: 7.5, width: sharp, fwhm: 4, window: [736, 744], rule: default-window, major: [1, 12]}
  - {position: 746, intensity: 3.1, width: sharp, fwhm: 2, window: [742, 750], rule: default-window, major: [1, 7]}
  - {position: 862, intensity: 1.7, width: sharp, fwhm: 5, shape: poorly-formed, window: [854, 870], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 886, intensity: 20, width: sharp, fwhm: 7, window: [882, 890], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 907, intensity: 1.5, width: sharp, fwhm: 6, window: [903, 911], rule: default-window, major: [1, 6]}
  - {position: 959, intensity: 9.1, width: sharp, fwhm: 5, window: [955, 963], rule: default-window, major: [1, 13]}
  - {position: 981, intensity: 0.5, width: sharp, fwhm: 6, window: [977, 985], rule: default-window}
  - {position: 998, intensity: 2.7, width: sharp, fwhm: 6, window: [994, 1002], rule: default-window, major: [1, 7]}
  - {position: 1126, intensity: 0.7, width: sharp, fwhm: 10, window: [1122, 1130], rule: default-window}
  - {position: 1148, intensity: 6, width: sharp, fwhm: 6, window: [1144, 1152], rule: default-window, major: [1, 10]}
  - {position: 1168, intensity: 1.7, width: sharp, fwhm: 7, window: [1164, 1172], rule: default-window, major: [1, 6]}
  - {position: 1273, intensity: 1.8, width: sharp, fwhm: 6, window: [1269, 1277], rule: default-window, major: [1, 6]}
  - {position: 1285, intensity: 0.4, width: sharp, fwhm: 10, window: [1281, 1289], rule: default-window}
  - {position: 1318, intensity: 2.5, width: sharp, fwhm: 12, window: [1314, 1322], rule: default-window, major: [1, 7]}
  - {position: 1400, intensity: 0.3, width: sharp, fwhm: 7, window: [1396, 1404], rule: default-window}
  - {position: 1451, intensity: 2.5, width: sharp, fwhm: 9, origin: PHENYL ring stretch, window: [1446, 1456], rule: polar-shift, major: [1, 7]}
  - {position: 1536, intensity: 1.4, width: sharp, fwhm: 7, window: [1532, 1540], rule: default-window}
  - {position: 1622, intensity: 2.7, width: sharp, fwhm: 6, window: [1618, 1626], rule: default-window, major: [1, 7]}
  - {position: 1727, intensity: 0.3, width: average, fwhm: 23, window: [1723, 1731], rule: default-window}
  - {position: 1787, intensity: 0.7, width: sharp, fwhm: 8, window: [1783, 1791], rule: default-window}
  - {position: 1796, intensity: 0.3, width: sharp, fwhm: 6, window: [1792, 1800], rule: default-window}
  - {position: 1811, intensity: 0.4, width: sharp, fwhm: 8, window: [1807, 1815], rule: default-window}
  - {position: 1932, intensity: 0.3, width: average, fwhm: 18, window: [1928, 1936], rule: default-window}
  - {position: 2987, intensity: 0.5, width: sharp, fwhm: 12, window: [2983, 2991], rule: default-window}
  - {position: 3048, intensity: 3.5, width: sharp, fwhm: 16, window: [3044, 3052], rule: default-window, major: [1, 8]}
- name: benzaldehyde
  phase: condensed
  structure: O=Cc1ccccc1
  functionalities: [ALDEHYDE-UNSATURATED, PHENYL]
  source: Coblentz Society; solution
  bands:
  - {position: 650, intensity: 2.7, width: sharp, fwhm: 8, window: [646, 654], rule: default-window, major: [1, 7]}
  - {position: 688, intensity: 4.2, width: sharp, fwhm: 6, window: [684, 692], rule: default-window, major: [1, 8]}
  - {position: 744, intensity: 6.9, width: sharp, fwhm: 8, origin: PHENYL C-H out-of-plane bend, window: [738, 754], rule: polar-shift, major: [1, 11]}
  - {position: 828, intensity: 3.8, width: sharp, fwhm: 6, window: [824, 832], rule: default-window, major: [1, 8]}
  - {position: 854, intensity: 1.1, width: average, fwhm: 27, window: [850, 858], rule: default-window}
  - {position: 1002, intensity: 0.3, width: sharp, fwhm: 7, window: [998, 1006], rule: default-window}
  - {position: 1024, intensity: 0.5, width: sharp, fwhm: 6, window: [1020, 1028], rule: default-window}
  - {position: 1070, intensity: 0.5, width: sharp, fwhm: 8, window: [1066, 1074], rule: default-window}
  - {position: 1166, intensity: 2.1, width: sharp, fwhm: 6, window: [1162, 1170], rule: default-window, major: [1, 6]}
  - {position: 1203, intensity: 6.7, width: sharp, fwhm: 7, window: [1199, 1207], rule: default-window, major: [1, 11]}
  - {position: 1283, intensity: 0.3, width: sharp, fwhm: 11, window: [1279, 1287], rule: default-window}
  - {position: 1310, intensity: 2, width: sharp, fwhm: 7, window: [1306, 1314], rule: default-window, major: [1, 6]}
  - {position: 1389, intensity: 0.8, width: sharp, fwhm: 7, window: [1385, 1393], rule: default-window}
  - {position: 1416, intensity: 0.3, width: average, fwhm: 36, window: [1412, 1420], rule: default-window}
  - {position: 1458, intensity: 1.7, width: sharp, fwhm: 8, origin: PHENYL ring stretch, window: [1453, 1463], rule: polar-shift, major: [1, 6]}
  - {position: 1588, intensity: 4.1, width: average, fwhm: 21, shape: split, window: [1584, 1592], rule: default-window, major: [1, 8]}
  - {position: 1598, intensity: 3.2, width: sharp, fwhm: 6, shape: split, window: [1594, 1602], rule: default-window, major: [1, 7]}
  - {position: 1636, intensity: 0.6, width: sharp, fwhm: 12, window: [1632, 1640], rule: default-window}
  - {position: 1653, intensity: 0.7, width: sharp, fwhm: 16, window: [1649, 1657], rule: default-window}
  - {position: 1672, intensity: 0.4, width: sharp, fwhm: 9, window: [1668, 1676], rule: default-window}
  - {position: 1711, intensity: 20, width: sharp, fwhm: 11, origin: ALDEHYDE-UNSATURATED C=O stretch, window: [1699, 1719], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1661, 1761], rule: essential-band}}
  - {position: 2692, intensity: 0.6, width: sharp, fwhm: 12, window: [2688, 2696], rule: default-window}
  - {position: 2731, intensity: 1.8, width: average, fwhm: 19, origin: ALDEHYDE-UNSATURATED aldehyde C-H stretch, window: [2725, 2741], rule: polar-shift, major: [1, 6]}
  - {position: 2811, intensity: 1.6, width: average, fwhm: 28, window: [2807, 2815], rule: default-window, major: [1, 6]}
  - {position: 2846, intensity: 0.6, width: average, fwhm: 17, window: [2842, 2850], rule: default-window}
  - {position: 3030, intensity: 0.7, width: average, fwhm: 16, window: [3026, 3034], rule: default-window}
  - {position: 3067, intensity: 0.8, width: average, fwhm: 28, window: [3063, 3071], rule: default-window}
  - {position: 3088, intensity: 0.7, width: sharp, fwhm: 12, window: [3084, 3092], rule: default-window}
  - {position: 3401, intensity: 0.8, width: broad, fwhm: 97, window: [3391, 3411], rule: default-window}
- name: benzene
  phase: condensed
  structure: c1ccccc1
  functionalities: [PHENYL]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 674, intensity: 20, width: sharp, fwhm: 12, origin: PHENYL C-H out-of-plane bend, window: [668, 684], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [624, 724], rule: essential-band}}
  - {position: 1036, intensity: 1.7, width: sharp, fwhm: 11, window: [1032, 1040], rule: default-window, major: [1, 6]}
  - {position: 1479, intensity: 4.8, width: sharp, fwhm: 8, origin: PHENYL ring stretch, window: [1474, 1484], rule: polar-shift, major: [1, 9]}
  - {position: 1528, intensity: 0.3, width: average, fwhm: 18, window: [1524, 1532], rule: default-window}
  - {position: 1815, intensity: 0.7, width: average, fwhm: 17, window: [1811, 1819], rule: default-window}
  - {position: 1960, intensity: 0.5, width: sharp, fwhm: 16, window: [1956, 1964], rule: default-window}
  - {position: 3036, intensity: 3.9, width: sharp, fwhm: 12, window: [3032, 3040], rule: default-window, major: [1, 8]}
  - {position: 3071, intensity: 1.6, width: sharp, fwhm: 8, window: [3067, 3075], rule: default-window, major: [1, 6]}
  - {position: 3091, intensity: 2.2, width: sharp, fwhm: 10, window: [3087, 3095], rule: default-window, major: [1, 6]}
- name: 2-butanone
  phase: condensed
  structure: CCC(C)=O
  functionalities: [KETONE-SATURATED]
  source: NIST Chemistry WebBook (COBLENTZ); solution
  bands:
  - {position: 403, intensity: 0.3, width: sharp, fwhm: 7, window: [399, 407], rule: default-window}
  - {position: 515, intensity: 0.9, width: sharp, fwhm: 14, window: [511, 519], rule: default-window}
  - {position: 585, intensity: 1.2, width: average, fwhm: 17, window: [581, 589], rule: default-window}
  - {position: 755, intensity: 1.2, width: average, fwhm: 22, window: [751, 759], rule: default-window}
  - {position: 940, intensity: 2.3, width: average, fwhm: 30, window: [936, 944], rule: default-window, major: [1, 6]}
  - {position: 991, intensity: 0.6, width: sharp, fwhm: 14, window: [987, 995], rule: default-window}
  - {position: 1082, intensity: 1.1, width: average, fwhm: 17, window: [1078, 1086], rule: default-window}
  - {position: 1164, intensity: 9.8, width: average, fwhm: 21, origin: KETONE-SATURATED C-C-C stretch, window: [1159, 1176], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 1199, intensity: 2.1, width: sharp, fwhm: 10, shape: poorly-formed, window: [1191, 1207], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1250, intensity: 0.7, width: average, fwhm: 22, window: [1246, 1254], rule: default-window}
  - {position: 1340, intensity: 3.3, width: sharp, fwhm: 10, shape: shoulder, window: [1336, 1344], rule: default-window}
  - {position: 1359, intensity: 9.6, width: average, fwhm: 21, window: [1355, 1363], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1378, intensity: 4.3, width: sharp, fwhm: 10, shape: shoulder, window: [1374, 1382], rule: default-window}
  - {position: 1414, intensity: 4.8, width: average, fwhm: 20, window: [1410, 1418], rule: default-window, major: [1, 9]}
  - {position: 1460, intensity: 4.3, width: sharp, fwhm: 12, window: [1456, 1464], rule: default-window, major: [1, 8]}
  - {position: 1678, intensity: 1.2, width: average, fwhm: 16, shape: shoulder, window: [1674, 1682], rule: default-window}
  - {position: 1715, intensity: 20, width: average, fwhm: 26, shape: poorly-formed, origin: KETONE-SATURATED C=O stretch, window: [1697, 1727], rule: polar-shift + poorly-formed, major: [1, 20], minor: [1, 12], essential: {window: [1665, 1765], rule: essential-band}}
  - {position: 1756, intensity: 1.6, width: sharp, fwhm: 6, shape: shoulder, window: [1752, 1760], rule: default-window}
  - {position: 2884, intensity: 2.5, width: sharp, fwhm: 6, shape: poorly-formed, window: [2876, 2892], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 2910, intensity: 3.1, width: average, fwhm: 21, window: [2906, 2914], rule: default-window, major: [1, 7]}
  - {position: 2942, intensity: 4.5, width: average, fwhm: 18, window: [2938, 2946], rule: default-window, major: [1, 9]}
  - {position: 2981, intensity: 7.6, width: average, fwhm: 27, window: [2977, 2985], rule: default-window, major: [1, 12]}
  - {position: 3012, intensity: 1.9, width: sharp, fwhm: 10, shape: shoulder, window: [3008, 3016], rule: default-window}
  - {position: 3422, intensity: 0.5, width: average, fwhm: 30, window: [3418, 3426], rule: default-window}
- name: chloroform
  phase: condensed
  structure: ClC(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 628, intensity: 1.1, width: sharp, fwhm: 14, window: [624, 632], rule: default-window}
  - {position: 668, intensity: 19.9, width: sharp, fwhm: 11, window: [664, 672], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 757, intensity: 20, width: broad, fwhm: 80, shape: poorly-formed, origin: CHLORO-ALPHA-DI CCl2 stretch, window: [743, 771], rule: polar-shift + poorly-formed, major: [1, 20], minor: [1, 12], essential: {window: [707, 807], rule: essential-band}}
  - {position: 851, intensity: 0.9, width: sharp, fwhm: 13, window: [847, 855], rule: default-window}
  - {position: 878, intensity: 0.2, width: sharp, fwhm: 10, window: [874, 882], rule: default-window}
  - {position: 929, intensity: 1.8, width: sharp, fwhm: 14, window: [925, 933], rule: default-window, major: [1, 6]}
  - {position: 1030, intensity: 0.6, width: average, fwhm: 52, window: [1026, 1034], rule: default-window}
  - {position: 1216, intensity: 18, width: average, fwhm: 26, window: [1212, 1220], rule: default-window, major: [1, 20], minor: [1, 10]}
  - {position: 1424, intensity: 1.1, width: average, fwhm: 30, window: [1420, 1428], rule: default-window}
  - {position: 1478, intensity: 0.8, width: sharp, fwhm: 14, window: [1474, 1482], rule: default-window}
  - {position: 1521, intensity: 1.4, width: average, fwhm: 38, window: [1517, 1525], rule: default-window}
  - {position: 2406, intensity: 2.1, width: sharp, fwhm: 14, window: [2402, 2410], rule: default-window, major: [1, 6]}
  - {position: 3023, intensity: 12.7, width: average, fwhm: 16, window: [3019, 3027], rule: default-window, major: [1, 17], minor: [1, 5]}
  - {position: 3074, intensity: 1.3, width: average, fwhm: 19, shape: shoulder, window: [3070, 3078], rule: default-window}
  - {position: 3622, intensity: 0.3, width: average, fwhm: 28, window: [3618, 3626], rule: default-window}
  - {position: 3686, intensity: 0.6, width: average, fwhm: 17, window: [3682, 3690], rule: default-window}
- name: o-chlorotoluene
  phase: condensed
  structure: Cc1ccccc1Cl
  functionalities: [CHLORO-AROMATIC, PHENYL]
  source: Coblentz Society; liquid
  bands:
  - {position: 675, intensity: 6, width: sharp, fwhm: 13, window: [671, 679], rule: default-window, major: [1, 10]}
  - {position: 698, intensity: 2, width: sharp, fwhm: 7, window: [694, 702], rule: default-window, major: [1, 6]}
  - {position: 750, intensity: 17.3, width: average, fwhm: 20, origin: PHENYL C-H out-of-plane bend, window: [744, 760], rule: polar-shift, major: [1, 20], minor: [1, 9], essential: {window: [700, 800], rule: essential-band}}
  - {position: 803, intensity: 4.2, width: sharp, fwhm: 7, window: [799, 807], rule: default-window, major: [1, 8]}
  - {position: 937, intensity: 1.9, width: sharp, fwhm: 10, window: [933, 941], rule: default-window, major: [1, 6]}
  - {position: 992, intensity: 1.4, width: sharp, fwhm: 11, window: [988, 996], rule: default-window}
  - {position: 1019, intensity: 3.6, width: sharp, fwhm: 11, window: [1015, 1023], rule: default-window, major: [1, 8]}
  - {position: 1046, intensity: 13.9, width: sharp, fwhm: 8, shape: split, window: [1042, 1050], rule: default-window, major: [1, 18], minor: [1, 6]}
  - {position: 1059, intensity: 20, width: sharp, fwhm: 15, shape: split, origin: CHLORO-AROMATIC ring and C-Cl stretch, window: [1054, 1064], rule: polar-shift, major: [1, 20], minor: [1, 12]}
  - {position: 1096, intensity: 0.7, width: sharp, fwhm: 7, window: [1092, 1100], rule: default-window}
  - {position: 1133, intensity: 4, width: sharp, fwhm: 11, window: [1129, 1137], rule: default-window, major: [1, 8]}
  - {position: 1213, intensity: 0.8, width: sharp, fwhm: 9, window: [1209, 1217], rule: default-window}
  - {position: 1286, intensity: 1.5, width: sharp, fwhm: 11, window: [1282, 1290], rule: default-window, major: [1, 6]}
  - {position: 1388, intensity: 3.8, width: sharp, fwhm: 9, window: [1384, 1392], rule: default-window, major: [1, 8]}
  - {position: 1416, intensity: 1.5, width: sharp, fwhm: 13, shape: shoulder, window: [1412, 1420], rule: default-window}
  - {position: 1449, intensity: 8.8, width: sharp, fwhm: 11, window: [1445, 1453], rule: default-window, major: [1, 13]}
  - {position: 1470, intensity: 10.8, width: sharp, fwhm: 6, shape: split, window: [1466, 1474], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 1484, intensity: 13.4, width: average, fwhm: 27, shape: split, origin: PHENYL ring stretch, window: [1479, 1489], rule: polar-shift, major: [1, 17], minor: [1, 5]}
  - {position: 1495, intensity: 11.6, width: sharp, fwhm: 5, shape: split, window: [1491, 1499], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 1588, intensity: 4.9, width: sharp, fwhm: 12, window: [1584, 1592], rule: default-window, major: [1, 9]}
  - {position: 1609, intensity: 2.2, width: sharp, fwhm: 10, window: [1605, 1613], rule: default-window, major: [1, 6]}
  - {position: 1787, intensity: 0.8, width: sharp, fwhm: 15, window: [1783, 1791], rule: default-window}
  - {position: 1899, intensity: 1, width: average, fwhm: 17, window: [1895, 1903], rule: default-window}
  - {position: 2871, intensity: 1.4, width: average, fwhm: 32, window: [2867, 2875], rule: default-window}
  - {position: 2945, intensity: 3.4, width: sharp, fwhm: 13, shape: poorly-formed, window: [2937, 2953], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 2970, intensity: 3.4, width: average, fwhm: 28, shape: split, window: [2966, 2974], rule: default-window, major: [1, 7]}
  - {position: 2978, intensity: 3.4, width: broad, fwhm: 114, shape: split, window: [2968, 2988], rule: default-window, major: [1, 7]}
  - {position: 3000, intensity: 3.4, width: average, fwhm: 21, shape: shoulder, window: [2996, 3004], rule: default-window}
  - {position: 3039, intensity: 2.7, width: average, fwhm: 16, window: [3035, 3043], rule: default-window, major: [1, 7]}
  - {position: 3071, intensity: 4, width: average, fwhm: 43, window: [3067, 3075], rule: default-window, major: [1, 8]}
- name: cyclohexanone
  phase: condensed
  structure: O=C1CCCCC1
  functionalities: [KETONE-SATURATED]
  source: Coblentz Society; solution
  bands:
  - {position: 406, intensity: 0.6, width: sharp, fwhm: 9, window: [402, 410], rule: default-window}
  - {position: 487, intensity: 2, width: average, fwhm: 17, window: [483, 491], rule: default-window, major: [1, 6]}
  - {position: 648, intensity: 0.6, width: average, fwhm: 16, window: [644, 652], rule: default-window}
  - {position: 746, intensity: 1.8, width: sharp, fwhm: 11, window: [742, 750], rule: default-window, major: [1, 6]}
  - {position: 859, intensity: 1.2, width: sharp, fwhm: 8, window: [855, 863], rule: default-window}
  - {position: 904, intensity: 2, width: sharp, fwhm: 10, window: [900, 908], rule: default-window, major: [1, 6]}
  - {position: 988, intensity: 0.6, width: sharp, fwhm: 9, window: [984, 992], rule: default-window}
  - {position: 1013, intensity: 1.1, width: sharp, fwhm: 8, window: [1009, 1017], rule: default-window}
  - {position: 1047, intensity: 1.4, width: sharp, fwhm: 11, window: [1043, 1051], rule: default-window}
  - {position: 1067, intensity: 0.5, width: sharp, fwhm: 7, window: [1063, 1071], rule: default-window}
  - {position: 1114, intensity: 4.5, width: sharp, fwhm: 11, window: [1110, 1118], rule: default-window, major: [1, 9]}
  - {position: 1179, intensity: 0.6, width: sharp, fwhm: 16, window: [1175, 1183], rule: default-window}
  - {position: 1216, intensity: 6, width: sharp, fwhm: 11, origin: KETONE-SATURATED C-C-C stretch, window: [1211, 1228], rule: polar-shift, major: [1, 10]}
  - {position: 1259, intensity: 1, width: sharp, fwhm: 10, window: [1255, 1263], rule: default-window}
  - {position: 1308, intensity: 4.8, width: sharp, fwhm: 12, window: [1304, 1312], rule: default-window, major: [1, 9]}
  - {position: 1335, intensity: 2.5, width: sharp, fwhm: 6, shape: split, window: [1331, 1339], rule: default-window, major: [1, 7]}
  - {position: 1344, intensity: 2.7, width: sharp, fwhm: 9, shape: split, window: [1340, 1348], rule: default-window, major: [1, 7]}
  - {position: 1418, intensity: 2.9, width: sharp, fwhm: 4, shape: shoulder, window: [1414, 1422], rule: default-window}
  - {position: 1426, intensity: 3.2, width: average, fwhm: 20, window: [1422, 1430], rule: default-window, major: [1, 7]}
  - {position: 1448, intensity: 6, width: sharp, fwhm: 10, window: [1444, 1452], rule: default-window, major: [1, 10]}
  - {position: 1631, intensity: 0.4, width: average, fwhm: 25, window: [1627, 1635], rule: default-window}
  - {position: 1676, intensity: 1.5, width: sharp, fwhm: 7, shape: poorly-formed, window: [1668, 1684], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1710, intensity: 20, width: average, fwhm: 26, origin: KETONE-SATURATED C=O stretch, window: [1696, 1718], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1660, 1760], rule: essential-band}}
  - {position: 1750, intensity: 1.7, width: sharp, fwhm: 6, shape: shoulder, window: [1746, 1754], rule: default-window}
  - {position: 1766, intensity: 1.1, width: average, fwhm: 16, shape: shoulder, window: [1762, 1770], rule: default-window}
  - {position: 1805, intensity: 0.6, width: average, fwhm: 16, window: [1801, 1809], rule: default-window}
  - {position: 2670, intensity: 0.4, width: average, fwhm: 22, window: [2666, 2674], rule: default-window}
  - {position: 2864, intensity: 7, width: average, fwhm: 23, window: [2860, 2868], rule: default-window, major: [1, 11]}
  - {position: 2935, intensity: 20, width: average, fwhm: 27, window: [2931, 2939], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 2970, intensity: 5.6, width: sharp, fwhm: 13, shape: shoulder, window: [2966, 2974], rule: default-window}
- name: dibutyl phthalate
  phase: condensed
  structure: CCCCOC(=O)c1ccccc1C(=O)OCCCC
  functionalities: [ESTER-BENZOATE, PHENYL]
  source: Coblentz Society; solution
  bands:
  - {position: 647, intensity: 0.5, width: sharp, fwhm: 10, window: [643, 651], rule: default-window}
  - {position: 700, intensity: 1.9, width: sharp, fwhm: 14, window: [696, 704], rule: default-window, major: [1, 6]}
  - {position: 737, intensity: 4.7, width: average, fwhm: 22, origin: PHENYL C-H out-of-plane bend, window: [731, 747], rule: polar-shift, major: [1, 9]}
  - {position: 782, intensity: 0.9, width: sharp, fwhm: 12, window: [778, 786], rule: default-window}
  - {position: 838, intensity: 0.6, width: average, fwhm: 17, window: [834, 842], rule: default-window}
  - {position: 939, intensity: 1.5, width: average, fwhm: 19, window: [935, 943], rule: default-window, major: [1, 6]}
  - {position: 960, intensity: 1.5, width: average, fwhm: 17, window: [956, 964], rule: default-window, major: [1, 6]}
  - {position: 1037, intensity: 2.2, width: sharp, fwhm: 8, window: [1033, 1041], rule: default-window, major: [1, 6]}
  - {position: 1071, intensity: 10.3, width: sharp, fwhm: 12, window: [1067, 1075], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1117, intensity: 10.9, width: average, fwhm: 30, origin: ESTER-BENZOATE O-C stretch, window: [1111, 1123], rule: polar-shift, major: [1, 15], minor: [1, 3]}
  - {position: 1136, intensity: 7.2, width: sharp, fwhm: 10, shape: shoulder, window: [1132, 1140], rule: default-window}
  - {position: 1160, intensity: 1.4, width: sharp, fwhm: 10, shape: shoulder, window: [1156, 1164], rule: default-window}
  - {position: 1272, intensity: 20, width: average, fwhm: 41, shape: poorly-formed, origin: ESTER-BENZOATE C-O stretch, window: [1260, 1286], rule: polar-shift + poorly-formed, major: [1, 20], minor: [1, 12], essential: {window: [1222, 1322], rule: essential-band}}
  - {position: 1304, intensity: 5.1, width: sharp, fwhm: 10, shape: shoulder, window: [1300, 1308], rule: default-window}
  - {position: 1322, intensity: 2.1, width: sharp, fwhm: 5, shape: poorly-formed, window: [1314, 1330], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1338, intensity: 1, width: sharp, fwhm: 8, shape: poorly-formed, window: [1330, 1346], rule: default-window + poorly-formed}
  - {position: 1354, intensity: 1, width: sharp, fwhm: 8, window: [1350, 1358], rule: default-window}
  - {position: 1385, intensity: 2.3, width: average, fwhm: 17, window: [1381, 1389], rule: default-window, major: [1, 6]}
  - {position: 1448, intensity: 2.2, width: sharp, fwhm: 6, shape: poorly-formed, window: [1440, 1456], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1466, intensity: 2.9, width: average, fwhm: 25, origin: PHENYL ring stretch, window: [1461, 1471], rule: polar-shift, major: [1, 7]}
  - {position: 1488, intensity: 1, width: sharp, fwhm: 8, window: [1484, 1492], rule: default-window}
  - {position: 1578, intensity: 1.3, width: sharp, fwhm: 10, window: [1574, 1582], rule: default-window}
  - {position: 1598, intensity: 1.2, width: sharp, fwhm: 9, window: [1594, 1602], rule: default-window}
  - {position: 1719, intensity: 17, width: average, fwhm: 28, origin: ESTER-BENZOATE C=O stretch, window: [1707, 1725], rule: polar-shift, major: [1, 20], minor: [1, 9], essential: {window: [1669, 1769], rule: essential-band}}
  - {position: 1730, intensity: 14, width: sharp, fwhm: 7, shape: shoulder, window: [1726, 1734], rule: default-window}
  - {position: 2836, intensity: 1, width: average, fwhm: 19, shape: shoulder, window: [2832, 2840], rule: default-window}
  - {position: 2871, intensity: 4.1, width: sharp, fwhm: 15, window: [2867, 2875], rule: default-window, major: [1, 8]}
  - {position: 2890, intensity: 2.4, width: sharp, fwhm: 13, shape: shoulder, window: [2886, 2894], rule: default-window}
  - {position: 2927, intensity: 5.1, width: sharp, fwhm: 14, shape: poorly-formed, window: [2919, 2935], rule: default-window + poorly-formed, major: [1, 9]}
  - {position: 2953, intensity: 8.7, width: average, fwhm: 33, window: [2949, 2957], rule: default-window, major: [1, 13]}
- name: dichloromethane
  phase: condensed
  structure: ClCCl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 601, intensity: 0.7, width: average, fwhm: 37, window: [597, 605], rule: default-window}
  - {position: 703, intensity: 14.1, width: sharp, fwhm: 8, shape: poorly-formed, window: [695, 711], rule: default-window + poorly-formed, major: [1, 18], minor: [1, 6]}
  - {position: 736, intensity: 17.2, width: average, fwhm: 70, origin: CHLORO-ALPHA-DI CCl2 stretch, window: [726, 746], rule: polar-shift, major: [1, 20], minor: [1, 9], essential: {window: [686, 786], rule: essential-band}}
  - {position: 758, intensity: 14.1, width: average, fwhm: 20, shape: shoulder, window: [754, 762], rule: default-window}
  - {position: 898, intensity: 3.6, width: sharp, fwhm: 12, window: [894, 902], rule: default-window, major: [1, 8]}
  - {position: 1156, intensity: 0.5, width: average, fwhm: 19, window: [1152, 1160], rule: default-window}
  - {position: 1264, intensity: 20, width: average, fwhm: 20, window: [1260, 1268], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1424, intensity: 3.5, width: average, fwhm: 28, window: [1420, 1428], rule: default-window, major: [1, 8]}
  - {position: 1444, intensity: 1.8, width: average, fwhm: 22, shape: shoulder, window: [1440, 1448], rule: default-window}
  - {position: 1550, intensity: 0.3, width: average, fwhm: 29, window: [1546, 1554], rule: default-window}
  - {position: 2301, intensity: 1.1, width: average, fwhm: 26, window: [2297, 2305], rule: default-window}
  - {position: 2407, intensity: 0.2, width: average, fwhm: 35, window: [2403, 2411], rule: default-window}
  - {position: 2680, intensity: 0.3, width: average, fwhm: 17, window: [2676, 2684], rule: default-window}
  - {position: 2988, intensity: 2.7, width: average, fwhm: 24, window: [2984, 2992], rule: default-window, major: [1, 7]}
  - {position: 3053, intensity: 4.9, width: average, fwhm: 24, window: [3049, 3057], rule: default-window, major: [1, 9]}
  - {position: 3688, intensity: 0.3, width: average, fwhm: 32, window: [3684, 3692], rule: default-window}
- name: '2,4-dichlorophenol'
  phase: condensed
  structure: Oc1ccc(Cl)cc1Cl
  functionalities: [ALCOHOL-PHENOL, CHLORO-AROMATIC, PHENYL]
  source: Coblentz Society; solution
  bands:
  - {position: 508, intensity: 2.5, width: sharp, fwhm: 7, window: [504, 512], rule: default-window, major: [1, 7]}
  - {position: 550, intensity: 2.4, width: sharp, fwhm: 6, window: [546, 554], rule: default-window, major: [1, 6]}
  - {position: 646, intensity: 3.1, width: sharp, fwhm: 8, window: [642, 650], rule: default-window, major: [1, 7]}
  - {position: 718, intensity: 12, width: sharp, fwhm: 6, origin: PHENYL C-H out-of-plane bend, window: [712, 728], rule: polar-shift, major: [1, 16], minor: [1, 4]}
  - {position: 810, intensity: 8.6, width: sharp, fwhm: 7, window: [806, 814], rule: default-window, major: [1, 13]}
  - {position: 850, intensity: 3.6, width: sharp, fwhm: 4, shape: split, window: [846, 854], rule: default-window, major: [1, 8]}
  - {position: 860, intensity: 5.9, width: sharp, fwhm: 10, shape: split, window: [856, 864], rule: default-window, major: [1, 10]}
  - {position: 1048, intensity: 3.9, width: sharp, fwhm: 8, origin: CHLORO-AROMATIC ring and C-Cl stretch, window: [1043, 1053], rule: polar-shift, major: [1, 8]}
  - {position: 1086, intensity: 1.9, width: sharp, fwhm: 14, window: [1082, 1090], rule: default-window, major: [1, 6]}
  - {position: 1102, intensity: 1, width: sharp, fwhm: 10, shape: shoulder, window: [1098, 1106], rule: default-window}
  - {position: 1132, intensity: 1.2, width: sharp, fwhm: 12, window: [1128, 1136], rule: default-window}
  - {position: 1178, intensity: 19.7, width: sharp, fwhm: 14, origin: ALCOHOL-PHENOL C-O stretch, window: [1166, 1193], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1118, 1238], rule: essential-band}}
  - {position: 1233, intensity: 3.6, width: sharp, fwhm: 8, window: [1229, 1237], rule: default-window, major: [1, 8]}
  - {position: 1247, intensity: 3.1, width: sharp, fwhm: 7, window: [1243, 1251], rule: default-window, major: [1, 7]}
  - {position: 1272, intensity: 17.1, width: sharp, fwhm: 8, window: [1268, 1276], rule: default-window, major: [1, 20], minor: [1, 9]}
  - {position: 1321, intensity: 4.5, width: sharp, fwhm: 11, window: [1317, 1325], rule: default-window, major: [1, 9]}
  - {position: 1391, intensity: 0.7, width: sharp, fwhm: 5, window: [1387, 1395], rule: default-window}
  - {position: 1402, intensity: 2.1, width: sharp, fwhm: 7, window: [1398, 1406], rule: default-window, major: [1, 6]}
  - {position: 1414, intensity: 1, width: sharp, fwhm: 9, window: [1410, 1418], rule: default-window}
  - {position: 1443, intensity: 1, width: sharp, fwhm: 9, window: [1439, 1447], rule: default-window}
  - {position: 1471, intensity: 20, width: sharp, fwhm: 14, origin: PHENYL ring stretch, window: [1466, 1476], rule: polar-shift, major: [1, 20], minor: [1, 12]}
  - {position: 1498, intensity: 2.4, width: sharp, fwhm: 6, shape: shoulder, window: [1494, 1502], rule: default-window}
  - {position: 1569, intensity: 2.2, width: sharp, fwhm: 5, shape: split, window: [1565, 1573], rule: default-window, major: [1, 6]}
  - {position: 1580, intensity: 3.3, width: sharp, fwhm: 12, shape: split, window: [1576, 1584], rule: default-window, major: [1, 7]}
  - {position: 1590, intensity: 1.6, width: sharp, fwhm: 2, shape: poorly-formed, window: [1582, 1598], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1872, intensity: 0.3, width: sharp, fwhm: 14, window: [1868, 1876], rule: default-window}
  - {position: 3067, intensity: 0.3, width: average, fwhm: 52, window: [3063, 3071], rule: default-window}
  - {position: 3094, intensity: 0.3, width: average, fwhm: 20, window: [3090, 3098], rule: default-window}
  - {position: 3541, intensity: 9.9, width: average, fwhm: 24, origin: ALCOHOL-PHENOL O-H stretch, window: [3491, 3741], widths: [average, broad], rule: polar-shift, major: [1, 14], minor: [1, 2], alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
  - {position: 3592, intensity: 0.4, width: sharp, fwhm: 14, window: [3588, 3596], rule: default-window}
- name: '1,2-dichloropropane'
  phase: condensed
  structure: CC(Cl)CCl
  functionalities: [CHLORO-MONO-PRIMARY, CHLORO-MONO-SECONDARY]
  source: Coblentz Society; liquid
  bands:
  - {position: 658, intensity: 9.6, width: sharp, fwhm: 9, shape: shoulder, window: [654, 662], rule: default-window}
  - {position: 670, intensity: 12.3, width: average, fwhm: 24, origin: CHLORO-MONO-SECONDARY C-Cl stretch, window: [663, 677], rule: polar-shift, major: [1, 16], minor: [1, 4]}
  - {position: 710, intensity: 5.1, width: sharp, fwhm: 10, shape: shoulder, window: [706, 714], rule: default-window}
  - {position: 724, intensity: 13.5, width: sharp, fwhm: 10, shape: shoulder, window: [720, 728], rule: default-window}
  - {position: 741, intensity: 19.2, width: average, fwhm: 34, origin: CHLORO-MONO-PRIMARY C-Cl stretch, window: [734, 748], rule: polar-shift, major: [1, 20], minor: [1, 11]}
  - {position: 881, intensity: 2.4, width: average, fwhm: 16, window: [877, 885], rule: default-window, major: [1, 6]}
  - {position: 911, intensity: 8.6, width: average, fwhm: 16, shape: split, window: [907, 915], rule: default-window, major: [1, 13]}
  - {position: 915, intensity: 8.4, width: sharp, fwhm: 3, shape: split, window: [911, 919], rule: default-window, major: [1, 12]}
  - {position: 941, intensity: 0.7, width: sharp, fwhm: 9, window: [937, 945], rule: default-window}
  - {position: 1004, intensity: 8.5, width: sharp, fwhm: 10, shape: shoulder, window: [1000, 1008], rule: default-window}
  - {position: 1021, intensity: 20, width: average, fwhm: 18, window: [1017, 1025], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1073, intensity: 7.9, width: sharp, fwhm: 13, window: [1069, 1077], rule: default-window, major: [1, 12]}
  - {position: 1125, intensity: 4.7, width: average, fwhm: 19, window: [1121, 1129], rule: default-window, major: [1, 9]}
  - {position: 1136, intensity: 2.7, width: sharp, fwhm: 6, shape: shoulder, window: [1132, 1140], rule: default-window}
  - {position: 1182, intensity: 2.6, width: sharp, fwhm: 3, shape: shoulder, window: [1178, 1186], rule: default-window}
  - {position: 1201, intensity: 15.9, width: sharp, fwhm: 13, window: [1197, 1205], rule: default-window, major: [1, 20], minor: [1, 8]}
  - {position: 1244, intensity: 14.7, width: sharp, fwhm: 11, window: [1240, 1248], rule: default-window, major: [1, 19], minor: [1, 7]}
  - {position: 1266, intensity: 9.3, width: average, fwhm: 16, shape: poorly-formed, window: [1258, 1274], rule: default-window + poorly-formed, major: [1, 13]}
  - {position: 1287, intensity: 10.3, width: average, fwhm: 51, window: [1283, 1291], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1339, intensity: 5.8, width: average, fwhm: 20, window: [1335, 1343], rule: default-window, major: [1, 10]}
  - {position: 1394, intensity: 16.3, width: sharp, fwhm: 11, window: [1390, 1398], rule: default-window, major: [1, 20], minor: [1, 8]}
  - {position: 1444, intensity: 10.8, width: sharp, fwhm: 13, shape: shoulder, window: [1440, 1448], rule: default-window}
  - {position: 1468, intensity: 16.3, width: average, fwhm: 39, window: [1464, 1472], rule: default-window, major: [1, 20], minor: [1, 8]}
  - {position: 1502, intensity: 1.1, width: sharp, fwhm: 10, shape: shoulder, window: [1498, 1506], rule: default-window}
  - {position: 2894, intensity: 2.8, width: average, fwhm: 61, shape: shoulder, window: [2890, 2898], rule: default-window}
  - {position: 2972, intensity: 8, width: average, fwhm: 42, shape: shoulder, window: [2968, 2976], rule: default-window}
  - {position: 3032, intensity: 13.3, width: broad, fwhm: 90, window: [3022, 3042], rule: default-window, major: [1, 17], minor: [1, 5]}
  - {position: 3636, intensity: 0.3, width: broad, fwhm: 146, window: [3626, 3646], rule: default-window}
- name: '1,3-dichloropropene'
  phase: condensed
  structure: ClC=CCCl
  functionalities: [CHLORO-MONO-PRIMARY, OLEFIN]
  source: Pacific Northwest National Laboratory; liquid
  bands:
  - {position: 448, intensity: 1, width: average, fwhm: 16, window: [444, 452], rule: default-window}
  - {position: 547, intensity: 1.6, width: sharp, fwhm: 10, window: [543, 551], rule: default-window, major: [1, 6]}
  - {position: 678, intensity: 1.9, width: average, fwhm: 28, origin: CHLORO-MONO-PRIMARY C-Cl stretch, window: [671, 685], rule: polar-shift, major: [1, 6]}
  - {position: 764, intensity: 20, width: average, fwhm: 31, window: [760, 768], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 914, intensity: 0.6, width: average, fwhm: 22, window: [910, 918], rule: default-window}
  - {position: 1034, intensity: 1.5, width: sharp, fwhm: 10, window: [1030, 1038], rule: default-window, major: [1, 6]}
  - {position: 1158, intensity: 0.7, width: sharp, fwhm: 10, window: [1154, 1162], rule: default-window}
  - {position: 1225, intensity: 1.6, width: sharp, fwhm: 13, window: [1221, 1229], rule: default-window, major: [1, 6]}
  - {position: 1259, intensity: 9.9, width: sharp, fwhm: 9, window: [1255, 1263], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1335, intensity: 7.1, width: sharp, fwhm: 9, window: [1331, 1339], rule: default-window, major: [1, 11]}
  - {position: 1440, intensity: 2.4, width: sharp, fwhm: 12, window: [1436, 1444], rule: default-window, major: [1, 6]}
  - {position: 1629, intensity: 11, width: sharp, fwhm: 9, origin: OLEFIN C=C stretch, window: [1624, 1634], rule: polar-shift, major: [1, 15], minor: [1, 3]}
  - {position: 1678, intensity: 0.4, width: average, fwhm: 24, window: [1674, 1682], rule: default-window}
  - {position: 2864, intensity: 0.2, width: average, fwhm: 19, window: [2860, 2868], rule: default-window}
  - {position: 2944, intensity: 0.7, width: sharp, fwhm: 10, window: [2940, 2948], rule: default-window}
  - {position: 2966, intensity: 0.9, width: average, fwhm: 29, window: [2962, 2970], rule: default-window}
  - {position: 3046, intensity: 0.6, width: sharp, fwhm: 15, window: [3042, 3050], rule: default-window}
  - {position: 3086, intensity: 1.7, width: sharp, fwhm: 16, window: [3082, 3090], rule: default-window, major: [1, 6]}
- name: dicyclopentadiene
  phase: condensed
  structure: C1=CC2C3C=CC(C3)C2C1
  functionalities: [OLEFIN]
  source: Coblentz Society; liquid
  bands:
  - {position: 675, intensity: 5, width: sharp, fwhm: 14, window: [671, 679], rule: default-window, major: [1, 9]}
  - {position: 704, intensity: 7.2, width: sharp, fwhm: 9, window: [700, 708], rule: default-window, major: [1, 11]}
  - {position: 727, intensity: 10.2, width: average, fwhm: 16, window: [723, 731], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 757, intensity: 11.3, width: average, fwhm: 22, window: [753, 761], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 780, intensity: 3, width: sharp, fwhm: 10, shape: shoulder, window: [776, 784], rule: default-window}
  - {position: 805, intensity: 9, width: sharp, fwhm: 7, window: [801, 809], rule: default-window, major: [1, 13]}
  - {position: 819, intensity: 10.5, width: sharp, fwhm: 10, window: [815, 823], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 894, intensity: 2.7, width: sharp, fwhm: 6, window: [890, 898], rule: default-window, major: [1, 7]}
  - {position: 909, intensity: 10.4, width: sharp, fwhm: 9, origin: OLEFIN =C-H out-of-plane bend, window: [904, 917], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 918, intensity: 8.4, width: sharp, fwhm: 6, window: [914, 922], rule: default-window, major: [1, 12]}
  - {position: 940, intensity: 6, width: sharp, fwhm: 15, window: [936, 944], rule: default-window, major: [1, 10]}
  - {position: 966, intensity: 1, width: sharp, fwhm: 6, shape: shoulder, window: [962, 970], rule: default-window}
  - {position: 996, intensity: 5.1, width: sharp, fwhm: 7, window: [992, 1000], rule: default-window, major: [1, 9]}
  - {position: 1028, intensity: 4.7, width: sharp, fwhm: 9, window: [1024, 1032], rule: default-window, major: [1, 9]}
  - {position: 1074, intensity: 1.3, width: sharp, fwhm: 7, window: [1070, 1078], rule: default-window}
  - {position: 1098, intensity: 2.1, width: sharp, fwhm: 10, shape: split, window: [1094, 1102], rule: default-window, major: [1, 6]}
  - {position: 1110, intensity: 1.4, width: sharp, fwhm: 5, shape: split, window: [1106, 1114], rule: default-window}
  - {position: 1138, intensity: 5.2, width: sharp, fwhm: 10, window: [1134, 1142], rule: default-window, major: [1, 9]}
  - {position: 1166, intensity: 3.5, width: sharp, fwhm: 11, window: [1162, 1170], rule: default-window, major: [1, 8]}
  - {position: 1230, intensity: 3.7, width: sharp, fwhm: 8, window: [1226, 1234], rule: default-window, major: [1, 8]}
  - {position: 1250, intensity: 7.1, width: sharp, fwhm: 4, shape: shoulder, window: [1246, 1254], rule: default-window}
  - {position: 1259, intensity: 10.1, width: average, fwhm: 17, window: [1255, 1263], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1287, intensity: 2.1, width: sharp, fwhm: 10, window: [1283, 1291], rule: default-window, major: [1, 6]}
  - {position: 1305, intensity: 3, width: sharp, fwhm: 7, window: [1301, 1309], rule: default-window, major: [1, 7]}
  - {position: 1316, intensity: 3.4, width: sharp, fwhm: 12, window: [1312, 1320], rule: default-window, major: [1, 7]}
  - {position: 1348, intensity: 11.2, width: sharp, fwhm: 11, window: [1344, 1352], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 1366, intensity: 2.7, width: sharp, fwhm: 10, shape: shoulder, window: [1362, 1370], rule: default-window}
  - {position: 1452, intensity: 8.5, width: sharp, fwhm: 12, shape: split, window: [1448, 1456], rule: default-window, major: [1, 13]}
  - {position: 1463, intensity: 6.8, width: sharp, fwhm: 7, shape: split, window: [1459, 1467], rule: default-window, major: [1, 11]}
  - {position: 1593, intensity: 1.8, width: sharp, fwhm: 10, window: [1589, 1597], rule: default-window, major: [1, 6]}
  - {position: 1633, intensity: 3, width: sharp, fwhm: 13, origin: OLEFIN C=C stretch, window: [1628, 1638], rule: polar-shift, major: [1, 7]}
  - {position: 1656, intensity: 2.3, width: sharp, fwhm: 13, window: [1652, 1660], rule: default-window, major: [1, 6]}
  - {position: 2876, intensity: 9.3, width: average, fwhm: 61, shape: shoulder, window: [2872, 2880], rule: default-window}
  - {position: 3018, intensity: 20, width: broad, fwhm: 149, window: [3008, 3028], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 3081, intensity: 12, width: average, fwhm: 29, window: [3077, 3085], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 3116, intensity: 3.1, width: average, fwhm: 22, shape: shoulder, window: [3112, 3120], rule: default-window}
- name: diethyl phthalate
  phase: condensed
  structure: CCOC(=O)c1ccccc1C(=O)OCC
  functionalities: [ESTER-BENZOATE, PHENYL]
  source: 'Querry, Contractor Report CRDEC-CR-88009 (1987), through refractiveindex.info; liquid'
  bands:
  - {position: 560, intensity: 0.4, width: sharp, fwhm: 14, window: [556, 564], rule: default-window}
  - {position: 650, intensity: 0.4, width: sharp, fwhm: 12, window: [646, 654], rule: default-window}
  - {position: 704, intensity: 0.8, width: average, fwhm: 28, window: [700, 708], rule: default-window}
  - {position: 746, intensity: 3.2, width: average, fwhm: 24, origin: PHENYL C-H out-of-plane bend, window: [740, 756], rule: polar-shift, major: [1, 7]}
  - {position: 862, intensity: 0.7, width: average, fwhm: 28, window: [858, 866], rule: default-window}
  - {position: 1019, intensity: 1.8, width: average, fwhm: 22, window: [1015, 1023], rule: default-window, major: [1, 6]}
  - {position: 1040, intensity: 2.7, width: sharp, fwhm: 12, window: [1036, 1044], rule: default-window, major: [1, 7]}
  - {position: 1070, intensity: 6.1, width: average, fwhm: 16, window: [1066, 1074], rule: default-window, major: [1, 10]}
  - {position: 1126, intensity: 7, width: average, fwhm: 37, origin: ESTER-BENZOATE O-C stretch, window: [1120, 1132], rule: polar-shift, major: [1, 11]}
  - {position: 1140, intensity: 5.6, width: sharp, fwhm: 8, shape: shoulder, window: [1136, 1144], rule: default-window}
  - {position: 1170, intensity: 1.7, width: sharp, fwhm: 13, window: [1166, 1174], rule: default-window, major: [1, 6]}
  - {position: 1286, intensity: 17.9, width: average, fwhm: 40, origin: ESTER-BENZOATE C-O stretch, window: [1278, 1296], rule: polar-shift, major: [1, 20], minor: [1, 10], essential: {window: [1236, 1336], rule: essential-band}}
  - {position: 1370, intensity: 3.1, width: sharp, fwhm: 14, window: [1366, 1374], rule: default-window, major: [1, 7]}
  - {position: 1390, intensity: 1.3, width: sharp, fwhm: 13, window: [1386, 1394], rule: default-window}
  - {position: 1450, intensity: 1.7, width: average, fwhm: 22, origin: PHENYL ring stretch, window: [1445, 1455], rule: polar-shift, major: [1, 6]}
  - {position: 1470, intensity: 1.2, width: sharp, fwhm: 14, window: [1466, 1474], rule: default-window}
  - {position: 1580, intensity: 1, width: sharp, fwhm: 11, window: [1576, 1584], rule: default-window}
  - {position: 1600, intensity: 1.1, width: sharp, fwhm: 12, window: [1596, 1604], rule: default-window}
  - {position: 1730, intensity: 20, width: average, fwhm: 28, origin: ESTER-BENZOATE C=O stretch, window: [1718, 1736], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1680, 1780], rule: essential-band}}
  - {position: 1850, intensity: 0.2, width: sharp, fwhm: 14, window: [1846, 1854], rule: default-window}
  - {position: 1990, intensity: 0.3, width: average, fwhm: 41, window: [1986, 1994], rule: default-window}
  - {position: 2870, intensity: 0.4, width: sharp, fwhm: 15, window: [2866, 2874], rule: default-window}
  - {position: 2900, intensity: 0.8, width: sharp, fwhm: 15, window: [2896, 2904], rule: default-window}
  - {position: 2930, intensity: 0.9, width: sharp, fwhm: 12, window: [2926, 2934], rule: default-window}
  - {position: 2980, intensity: 2.4, width: average, fwhm: 37, window: [2976, 2984], rule: default-window, major: [1, 6]}
  - {position: 3080, intensity: 0.2, width: average, fwhm: 33, window: [3076, 3084], rule: default-window}
- name: dioctyl phthalate
  phase: condensed
  structure: CCCCC(CC)COC(=O)c1ccccc1C(=O)OCC(CC)CCCC
  functionalities: [ESTER-BENZOATE, PHENYL]
  source: Coblentz Society; liquid
  bands:
  - {position: 704, intensity: 1.4, width: sharp, fwhm: 12, window: [700, 708], rule: default-window}
  - {position: 742, intensity: 4.1, width: average, fwhm: 18, origin: PHENYL C-H out-of-plane bend, window: [736, 752], rule: polar-shift, major: [1, 8]}
  - {position: 768, intensity: 1.3, width: sharp, fwhm: 15, shape: poorly-formed, window: [760, 776], rule: default-window + poorly-formed}
  - {position: 957, intensity: 1.1, width: average, fwhm: 46, window: [953, 961], rule: default-window}
  - {position: 1041, intensity: 2, width: sharp, fwhm: 11, window: [1037, 1045], rule: default-window, major: [1, 6]}
  - {position: 1072, intensity: 8.4, width: sharp, fwhm: 15, window: [1068, 1076], rule: default-window, major: [1, 12]}
  - {position: 1123, intensity: 10.4, width: average, fwhm: 30, origin: ESTER-BENZOATE O-C stretch, window: [1117, 1129], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 1136, intensity: 7.9, width: sharp, fwhm: 8, shape: shoulder, window: [1132, 1140], rule: default-window}
  - {position: 1164, intensity: 1.4, width: sharp, fwhm: 10, shape: shoulder, window: [1160, 1168], rule: default-window}
  - {position: 1268, intensity: 19.9, width: sharp, fwhm: 5, shape: split, window: [1264, 1272], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1279, intensity: 20, width: average, fwhm: 46, shape: split, origin: ESTER-BENZOATE C-O stretch, window: [1271, 1289], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1229, 1329], rule: essential-band}}
  - {position: 1340, intensity: 1, width: sharp, fwhm: 13, shape: shoulder, window: [1336, 1344], rule: default-window}
  - {position: 1383, intensity: 3.4, width: average, fwhm: 19, window: [1379, 1387], rule: default-window, major: [1, 7]}
  - {position: 1465, intensity: 6.6, width: average, fwhm: 24, origin: PHENYL ring stretch, window: [1460, 1470], rule: polar-shift, major: [1, 11]}
  - {position: 1584, intensity: 1.2, width: sharp, fwhm: 15, window: [1580, 1588], rule: default-window}
  - {position: 1606, intensity: 1, width: sharp, fwhm: 13, window: [1602, 1610], rule: default-window}
  - {position: 1731, intensity: 19.3, width: average, fwhm: 22, origin: ESTER-BENZOATE C=O stretch, window: [1719, 1737], rule: polar-shift, major: [1, 20], minor: [1, 11], essential: {window: [1681, 1781], rule: essential-band}}
  - {position: 2852, intensity: 6.6, width: average, fwhm: 39, shape: shoulder, window: [2848, 2856], rule: default-window}
  - {position: 2928, intensity: 14, width: broad, fwhm: 118, window: [2918, 2938], rule: default-window, major: [1, 18], minor: [1, 6]}
  - {position: 2960, intensity: 11.2, width: broad, fwhm: 109, shape: shoulder, window: [2950, 2970], rule: default-window}
  - {position: 3012, intensity: 1.4, width: sharp, fwhm: 10, shape: shoulder, window: [3008, 3016], rule: default-window}
- name: ethanol
  phase: condensed
  structure: CCO
  functionalities: [ALCOHOL-PRIMARY]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 431, intensity: 0.5, width: average, fwhm: 18, window: [427, 435], rule: default-window}
  - {position: 660, intensity: 1.4, width: broad, fwhm: 173, origin: ALCOHOL-PRIMARY O-H out-of-plane bend, window: [610, 680], widths: [broad, broad], rule: polar-shift}
  - {position: 804, intensity: 0.8, width: sharp, fwhm: 15, window: [800, 808], rule: default-window}
  - {position: 881, intensity: 6, width: sharp, fwhm: 12, window: [877, 885], rule: default-window, major: [1, 10]}
  - {position: 1050, intensity: 20, width: average, fwhm: 16, origin: ALCOHOL-PRIMARY C-O stretch, window: [1044, 1056], rule: polar-shift, major: [1, 20], minor: [1, 12]}
  - {position: 1090, intensity: 10.7, width: average, fwhm: 20, window: [1086, 1094], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 1274, intensity: 1.4, width: average, fwhm: 16, window: [1270, 1278], rule: default-window}
  - {position: 1330, intensity: 2, width: average, fwhm: 40, window: [1326, 1334], rule: default-window, major: [1, 6]}
  - {position: 1380, intensity: 3.8, width: average, fwhm: 34, origin: ALCOHOL-PRIMARY O-H in-plane bend, window: [1365, 1410], widths: [average, broad], rule: polar-shift, major: [1, 8]}
  - {position: 1422, intensity: 2.8, width: average, fwhm: 28, shape: poorly-formed, window: [1414, 1430], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 1455, intensity: 3, width: average, fwhm: 24, window: [1451, 1459], rule: default-window, major: [1, 7]}
  - {position: 1486, intensity: 1.5, width: sharp, fwhm: 16, shape: shoulder, window: [1482, 1490], rule: default-window}
  - {position: 1926, intensity: 0.3, width: average, fwhm: 23, window: [1922, 1930], rule: default-window}
  - {position: 2541, intensity: 0.4, width: average, fwhm: 72, window: [2537, 2545], rule: default-window}
  - {position: 2884, intensity: 7.3, width: average, fwhm: 61, window: [2880, 2888], rule: default-window, major: [1, 11]}
  - {position: 2928, intensity: 6.5, width: average, fwhm: 17, shape: poorly-formed, window: [2920, 2936], rule: default-window + poorly-formed, major: [1, 11]}
  - {position: 2974, intensity: 14.7, width: average, fwhm: 23, window: [2970, 2978], rule: default-window, major: [1, 19], minor: [1, 7]}
  - {position: 3337, intensity: 13.6, width: broad, fwhm: 234, origin: ALCOHOL-PRIMARY O-H stretch, window: [3287, 3537], widths: [average, broad], rule: polar-shift, major: [1, 18], minor: [1, 6], essential: {window: [3087, 3587], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
- name: ethyl acetate
  phase: condensed
  structure: CCOC(C)=O
  functionalities: [ESTER-ACETATE]
  source: 'Wythoff (1990), table 2-3'
  bands:
  - {position: 463, intensity: 2, width: average, shape: shoulder, window: [459, 467], rule: default-window}
  - {position: 608, intensity: 5, width: sharp, window: [604, 612], rule: default-window, major: [1, 9]}
  - {position: 634, intensity: 4, width: average, window: [630, 638], rule: default-window, major: [1, 8]}
  - {position: 786, intensity: 3, width: average, window: [782, 790], rule: default-window, major: [1, 7]}
  - {position: 847, intensity: 4, width: average, window: [843, 851], rule: default-window, major: [1, 8]}
  - {position: 918, intensity: 3, width: average, shape: shoulder, window: [914, 922], rule: default-window}
  - {position: 938, intensity: 4, width: average, window: [934, 942], rule: default-window, major: [1, 8]}
  - {position: 1004, intensity: 3, width: average, shape: shoulder, window: [1000, 1008], rule: default-window}
  - {position: 1048, intensity: 15, width: sharp, window: [1044, 1052], rule: default-window, major: [1, 19], minor: [1, 7]}
  - {position: 1098, intensity: 6, width: average, shape: split, window: [1094, 1102], rule: default-window, major: [1, 10]}
  - {position: 1160, intensity: 2, width: average, shape: shoulder, window: [1156, 1164], rule: default-window}
  - {position: 1173, intensity: 2, width: average, shape: shoulder, window: [1169, 1177], rule: default-window}
  - {position: 1241, intensity: 20, width: average, origin: ESTER-ACETATE C-O stretch, window: [1233, 1249], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1191, 1291], rule: essential-band}}
  - {position: 1301, intensity: 7, width: average, shape: shoulder, window: [1297, 1305], rule: default-window}
  - {position: 1374, intensity: 14, width: sharp, window: [1370, 1378], rule: default-window, major: [1, 18], minor: [1, 6]}
  - {position: 1447, intensity: 7, width: average, shape: poorly-formed, window: [1439, 1455], rule: default-window + poorly-formed, major: [1, 11]}
  - {position: 1465, intensity: 6, width: average, shape: poorly-formed, window: [1457, 1473], rule: default-window + poorly-formed, major: [1, 10]}
  - {position: 1479, intensity: 5, width: average, shape: poorly-formed, window: [1471, 1487], rule: default-window + poorly-formed, major: [1, 9]}
  - {position: 1555, intensity: 1, width: average, window: [1551, 1559], rule: default-window}
  - {position: 1567, intensity: 1, width: average, shape: shoulder, window: [1563, 1571], rule: default-window}
  - {position: 1742, intensity: 17, width: average, origin: ESTER-ACETATE C=O stretch, window: [1730, 1747], rule: polar-shift, major: [1, 20], minor: [1, 9], essential: {window: [1692, 1792], rule: essential-band}}
  - {position: 1830, intensity: 1, width: average, shape: shoulder, window: [1826, 1834], rule: default-window}
  - {position: 1889, intensity: 1, width: average, shape: poorly-formed, window: [1881, 1897], rule: default-window + poorly-formed}
  - {position: 2878, intensity: 2, width: average, shape: shoulder, window: [2874, 2882], rule: default-window}
  - {position: 2908, intensity: 4, width: average, shape: shoulder, window: [2904, 2912], rule: default-window}
  - {position: 2943, intensity: 5, width: average, shape: shoulder, window: [2939, 2947], rule: default-window}
  - {position: 2985, intensity: 9, width: average, window: [2981, 2989], rule: default-window, major: [1, 13]}
  - {position: 3464, intensity: 1, width: average, shape: shoulder, window: [3460, 3468], rule: default-window}
- name: ethylbenzene
  phase: condensed
  structure: CCc1ccccc1
  functionalities: [PHENYL]
  source: Coblentz Society; liquid
  bands:
  - {position: 704, intensity: 14.9, width: sharp, fwhm: 14, origin: PHENYL C-H out-of-plane bend, window: [698, 714], rule: polar-shift, major: [1, 19], minor: [1, 7], essential: {window: [654, 754], rule: essential-band}}
  - {position: 754, intensity: 9.7, width: average, fwhm: 17, window: [750, 758], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 781, intensity: 3.8, width: sharp, fwhm: 12, window: [777, 785], rule: default-window, major: [1, 8]}
  - {position: 798, intensity: 2.1, width: average, fwhm: 16, shape: shoulder, window: [794, 802], rule: default-window}
  - {position: 912, intensity: 2, width: sharp, fwhm: 10, window: [908, 916], rule: default-window, major: [1, 6]}
  - {position: 973, intensity: 1.2, width: sharp, fwhm: 15, window: [969, 977], rule: default-window}
  - {position: 1038, intensity: 3.3, width: average, fwhm: 17, window: [1034, 1042], rule: default-window, major: [1, 7]}
  - {position: 1070, intensity: 1.4, width: sharp, fwhm: 15, window: [1066, 1074], rule: default-window}
  - {position: 1096, intensity: 1.4, width: sharp, fwhm: 12, window: [1092, 1100], rule: default-window}
  - {position: 1115, intensity: 0.6, width: sharp, fwhm: 10, window: [1111, 1119], rule: default-window}
  - {position: 1184, intensity: 0.5, width: average, fwhm: 19, window: [1180, 1188], rule: default-window}
  - {position: 1330, intensity: 0.8, width: average, fwhm: 41, window: [1326, 1334], rule: default-window}
  - {position: 1378, intensity: 1.5, width: average, fwhm: 20, window: [1374, 1382], rule: default-window, major: [1, 6]}
  - {position: 1431, intensity: 1.2, width: sharp, fwhm: 7, window: [1427, 1435], rule: default-window}
  - {position: 1460, intensity: 9.9, width: average, fwhm: 16, origin: PHENYL ring stretch, window: [1455, 1465], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 1472, intensity: 4.7, width: sharp, fwhm: 6, shape: shoulder, window: [1468, 1476], rule: default-window}
  - {position: 1502, intensity: 9.3, width: sharp, fwhm: 10, window: [1498, 1506], rule: default-window, major: [1, 13]}
  - {position: 1614, intensity: 4.5, width: sharp, fwhm: 9, window: [1610, 1618], rule: default-window, major: [1, 9]}
  - {position: 1812, intensity: 0.8, width: average, fwhm: 16, window: [1808, 1816], rule: default-window}
  - {position: 1876, intensity: 0.8, width: average, fwhm: 17, window: [1872, 1880], rule: default-window}
  - {position: 1891, intensity: 0.5, width: sharp, fwhm: 9, window: [1887, 1895], rule: default-window}
  - {position: 1953, intensity: 1, width: average, fwhm: 20, window: [1949, 1957], rule: default-window}
  - {position: 2887, intensity: 7.6, width: average, fwhm: 19, window: [2883, 2891], rule: default-window, major: [1, 12]}
  - {position: 2908, intensity: 5.2, width: sharp, fwhm: 14, shape: poorly-formed, window: [2900, 2916], rule: default-window + poorly-formed, major: [1, 9]}
  - {position: 2945, intensity: 11.8, width: average, fwhm: 18, window: [2941, 2949], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 2978, intensity: 20, width: average, fwhm: 21, window: [2974, 2982], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 3040, intensity: 12, width: sharp, fwhm: 16, window: [3036, 3044], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 3077, intensity: 6, width: sharp, fwhm: 15, window: [3073, 3081], rule: default-window, major: [1, 10]}
  - {position: 3097, intensity: 3.9, width: sharp, fwhm: 10, window: [3093, 3101], rule: default-window, major: [1, 8]}
  - {position: 3118, intensity: 1.4, width: sharp, fwhm: 8, shape: poorly-formed, window: [3110, 3126], rule: default-window + poorly-formed}
- name: m-ethyltoluene
  phase: condensed
  structure: CCc1cccc(C)c1
  functionalities: [PHENYL]
  source: Coblentz Society; liquid
  bands:
  - {position: 693, intensity: 11.8, width: sharp, fwhm: 10, origin: PHENYL C-H out-of-plane bend, window: [687, 703], rule: polar-shift, major: [1, 16], minor: [1, 4]}
  - {position: 710, intensity: 2.1, width: sharp, fwhm: 8, window: [706, 714], rule: default-window, major: [1, 6]}
  - {position: 748, intensity: 2.2, width: sharp, fwhm: 13, shape: shoulder, window: [744, 752], rule: default-window}
  - {position: 778, intensity: 11.8, width: average, fwhm: 22, window: [774, 782], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 878, intensity: 5, width: sharp, fwhm: 14, window: [874, 882], rule: default-window, major: [1, 9]}
  - {position: 892, intensity: 1.5, width: sharp, fwhm: 6, shape: shoulder, window: [888, 896], rule: default-window}
  - {position: 962, intensity: 0.6, width: sharp, fwhm: 16, window: [958, 966], rule: default-window}
  - {position: 1032, intensity: 1.7, width: sharp, fwhm: 12, shape: shoulder, window: [1028, 1036], rule: default-window}
  - {position: 1049, intensity: 2.2, width: average, fwhm: 36, window: [1045, 1053], rule: default-window, major: [1, 6]}
  - {position: 1092, intensity: 1.5, width: sharp, fwhm: 12, window: [1088, 1096], rule: default-window, major: [1, 6]}
  - {position: 1149, intensity: 0.8, width: sharp, fwhm: 6, window: [1145, 1153], rule: default-window}
  - {position: 1162, intensity: 1.1, width: sharp, fwhm: 11, window: [1158, 1166], rule: default-window}
  - {position: 1320, intensity: 1.1, width: average, fwhm: 23, window: [1316, 1324], rule: default-window}
  - {position: 1367, intensity: 2.7, width: sharp, fwhm: 15, window: [1363, 1371], rule: default-window, major: [1, 7]}
  - {position: 1454, intensity: 8.8, width: average, fwhm: 33, origin: PHENYL ring stretch, window: [1449, 1459], rule: polar-shift, major: [1, 13]}
  - {position: 1490, intensity: 7.7, width: sharp, fwhm: 13, window: [1486, 1494], rule: default-window, major: [1, 12]}
  - {position: 1526, intensity: 1, width: sharp, fwhm: 10, shape: shoulder, window: [1522, 1530], rule: default-window}
  - {position: 1592, intensity: 4.2, width: sharp, fwhm: 8, window: [1588, 1596], rule: default-window, major: [1, 8]}
  - {position: 1613, intensity: 8, width: sharp, fwhm: 13, window: [1609, 1617], rule: default-window, major: [1, 12]}
  - {position: 1858, intensity: 0.6, width: average, fwhm: 23, window: [1854, 1862], rule: default-window}
  - {position: 1929, intensity: 0.6, width: average, fwhm: 17, window: [1925, 1933], rule: default-window}
  - {position: 2732, intensity: 0.6, width: sharp, fwhm: 14, window: [2728, 2736], rule: default-window}
  - {position: 2864, intensity: 7.2, width: sharp, fwhm: 12, shape: shoulder, window: [2860, 2868], rule: default-window}
  - {position: 2878, intensity: 9.4, width: average, fwhm: 20, window: [2874, 2882], rule: default-window, major: [1, 13]}
  - {position: 2900, intensity: 7.6, width: sharp, fwhm: 10, shape: shoulder, window: [2896, 2904], rule: default-window}
  - {position: 2933, intensity: 14.7, width: average, fwhm: 31, window: [2929, 2937], rule: default-window, major: [1, 19], minor: [1, 7]}
  - {position: 2967, intensity: 20, width: average, fwhm: 31, window: [2963, 2971], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 3023, intensity: 8.5, width: average, fwhm: 41, window: [3019, 3027], rule: default-window, major: [1, 13]}
  - {position: 3058, intensity: 5.2, width: sharp, fwhm: 16, shape: shoulder, window: [3054, 3062], rule: default-window}
  - {position: 3105, intensity: 1.2, width: sharp, fwhm: 14, window: [3101, 3109], rule: default-window}
- name: p-ethyltoluene
  phase: condensed
  structure: CCc1ccc(C)cc1
  functionalities: [PHENYL]
  source: Coblentz Society; solution
  bands:
  - {position: 533, intensity: 5.4, width: sharp, fwhm: 15, window: [529, 537], rule: default-window, major: [1, 9]}
  - {position: 651, intensity: 0.7, width: average, fwhm: 21, window: [647, 655], rule: default-window}
  - {position: 719, intensity: 1.3, width: sharp, fwhm: 12, window: [715, 723], rule: default-window}
  - {position: 813, intensity: 20, width: sharp, fwhm: 11, origin: PHENYL C-H out-of-plane bend, window: [807, 823], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [763, 863], rule: essential-band}}
  - {position: 852, intensity: 2.7, width: average, fwhm: 29, window: [848, 856], rule: default-window, major: [1, 7]}
  - {position: 964, intensity: 1.1, width: sharp, fwhm: 15, window: [960, 968], rule: default-window}
  - {position: 1022, intensity: 1.7, width: sharp, fwhm: 6, window: [1018, 1026], rule: default-window, major: [1, 6]}
  - {position: 1036, intensity: 1.6, width: sharp, fwhm: 12, shape: shoulder, window: [1032, 1040], rule: default-window}
  - {position: 1055, intensity: 2, width: average, fwhm: 38, window: [1051, 1059], rule: default-window, major: [1, 6]}
  - {position: 1118, intensity: 2.2, width: sharp, fwhm: 10, window: [1114, 1122], rule: default-window, major: [1, 6]}
  - {position: 1215, intensity: 0.7, width: sharp, fwhm: 8, window: [1211, 1219], rule: default-window}
  - {position: 1332, intensity: 0.7, width: sharp, fwhm: 16, window: [1328, 1336], rule: default-window}
  - {position: 1376, intensity: 1.9, width: sharp, fwhm: 13, window: [1372, 1380], rule: default-window, major: [1, 6]}
  - {position: 1414, intensity: 1.4, width: average, fwhm: 19, shape: shoulder, window: [1410, 1418], rule: default-window}
  - {position: 1453, intensity: 5.9, width: average, fwhm: 24, window: [1449, 1457], rule: default-window, major: [1, 10]}
  - {position: 1464, intensity: 4.5, width: sharp, fwhm: 7, shape: shoulder, window: [1460, 1468], rule: default-window}
  - {position: 1517, intensity: 17.7, width: sharp, fwhm: 10, origin: PHENYL ring stretch, window: [1512, 1522], rule: polar-shift, major: [1, 20], minor: [1, 10]}
  - {position: 1588, intensity: 3.7, width: average, fwhm: 24, shape: shoulder, window: [1584, 1592], rule: default-window}
  - {position: 1719, intensity: 1, width: sharp, fwhm: 13, window: [1715, 1723], rule: default-window}
  - {position: 1794, intensity: 0.6, width: sharp, fwhm: 14, window: [1790, 1798], rule: default-window}
  - {position: 1897, intensity: 1.5, width: sharp, fwhm: 13, window: [1893, 1901], rule: default-window, major: [1, 6]}
  - {position: 2860, intensity: 5.6, width: sharp, fwhm: 11, shape: shoulder, window: [2856, 2864], rule: default-window}
  - {position: 2873, intensity: 6.8, width: average, fwhm: 28, window: [2869, 2877], rule: default-window, major: [1, 11]}
  - {position: 2896, intensity: 4.8, width: sharp, fwhm: 13, shape: shoulder, window: [2892, 2900], rule: default-window}
  - {position: 2927, intensity: 11.2, width: average, fwhm: 22, window: [2923, 2931], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 2966, intensity: 17.9, width: average, fwhm: 26, window: [2962, 2970], rule: default-window, major: [1, 20], minor: [1, 10]}
  - {position: 3004, intensity: 5.2, width: sharp, fwhm: 13, shape: shoulder, window: [3000, 3008], rule: default-window}
  - {position: 3019, intensity: 5.7, width: average, fwhm: 20, window: [3015, 3023], rule: default-window, major: [1, 10]}
  - {position: 3048, intensity: 3.8, width: sharp, fwhm: 14, window: [3044, 3052], rule: default-window, major: [1, 8]}
  - {position: 3093, intensity: 1.2, width: sharp, fwhm: 15, window: [3089, 3097], rule: default-window}
- name: eugenol
  phase: condensed
  structure: C=CCc1ccc(O)c(OC)c1
  functionalities: [ALCOHOL-PHENOL, ETHER-UNSATURATED, OLEFIN, PHENYL]
  source: Coblentz Society; liquid
  bands:
  - {position: 669, intensity: 0.4, width: average, fwhm: 37, window: [665, 673], rule: default-window}
  - {position: 747, intensity: 2.7, width: sharp, fwhm: 14, window: [743, 751], rule: default-window, major: [1, 7]}
  - {position: 794, intensity: 4.8, width: sharp, fwhm: 12, origin: PHENYL C-H out-of-plane bend, window: [788, 804], rule: polar-shift, major: [1, 9]}
  - {position: 818, intensity: 4.6, width: sharp, fwhm: 15, window: [814, 822], rule: default-window, major: [1, 9]}
  - {position: 851, intensity: 2.2, width: sharp, fwhm: 15, window: [847, 855], rule: default-window, major: [1, 6]}
  - {position: 914, intensity: 5.1, width: average, fwhm: 27, origin: OLEFIN =C-H out-of-plane bend, window: [909, 922], rule: polar-shift, major: [1, 9]}
  - {position: 946, intensity: 1.1, width: sharp, fwhm: 8, shape: poorly-formed, window: [938, 954], rule: default-window + poorly-formed}
  - {position: 995, intensity: 3.2, width: sharp, fwhm: 14, window: [991, 999], rule: default-window, major: [1, 7]}
  - {position: 1035, intensity: 8.6, width: sharp, fwhm: 15, window: [1031, 1039], rule: default-window, major: [1, 13]}
  - {position: 1122, intensity: 7.1, width: sharp, fwhm: 11, window: [1118, 1126], rule: default-window, major: [1, 11]}
  - {position: 1149, intensity: 8.7, width: sharp, fwhm: 13, window: [1145, 1153], rule: default-window, major: [1, 13]}
  - {position: 1181, intensity: 4.5, width: sharp, fwhm: 7, shape: poorly-formed, window: [1173, 1189], rule: default-window + poorly-formed, major: [1, 9]}
  - {position: 1206, intensity: 8.8, width: average, fwhm: 18, window: [1202, 1210], rule: default-window, major: [1, 13]}
  - {position: 1233, intensity: 13.8, width: average, fwhm: 19, origin: ALCOHOL-PHENOL C-O stretch, window: [1221, 1248], rule: polar-shift, major: [1, 18], minor: [1, 6], essential: {window: [1173, 1293], rule: essential-band}}
  - {position: 1267, intensity: 17.4, width: average, fwhm: 24, origin: ETHER-UNSATURATED =C-O stretch, window: [1259, 1273], rule: polar-shift, major: [1, 20], minor: [1, 9], essential: {window: [1217, 1317], rule: essential-band}}
  - {position: 1370, intensity: 4.2, width: average, fwhm: 25, origin: ALCOHOL-PHENOL O-H in-plane bend, window: [1345, 1395], widths: [average, broad], rule: polar-shift, major: [1, 8]}
  - {position: 1436, intensity: 8.7, width: average, fwhm: 16, window: [1432, 1440], rule: default-window, major: [1, 13]}
  - {position: 1456, intensity: 5.9, width: sharp, fwhm: 7, shape: split, window: [1452, 1460], rule: default-window, major: [1, 10]}
  - {position: 1468, intensity: 6.3, width: average, fwhm: 29, shape: split, window: [1464, 1472], rule: default-window, major: [1, 10]}
  - {position: 1517, intensity: 20, width: average, fwhm: 18, origin: PHENYL ring stretch, window: [1512, 1522], rule: polar-shift, major: [1, 20], minor: [1, 12]}
  - {position: 1617, intensity: 4.3, width: average, fwhm: 23, origin: OLEFIN C=C stretch, window: [1612, 1622], rule: polar-shift, major: [1, 8]}
  - {position: 1645, intensity: 2.7, width: sharp, fwhm: 11, window: [1641, 1649], rule: default-window, major: [1, 7]}
  - {position: 2856, intensity: 1.8, width: average, fwhm: 37, window: [2852, 2860], rule: default-window, major: [1, 6]}
  - {position: 2918, intensity: 2.4, width: average, fwhm: 35, shape: shoulder, window: [2914, 2922], rule: default-window}
  - {position: 2954, intensity: 2.5, width: broad, fwhm: 172, window: [2944, 2964], rule: default-window, major: [1, 7]}
  - {position: 3026, intensity: 1.9, width: average, fwhm: 18, shape: shoulder, window: [3022, 3030], rule: default-window}
  - {position: 3089, intensity: 1.5, width: average, fwhm: 35, shape: poorly-formed, window: [3081, 3097], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 3100, intensity: 1.4, width: average, fwhm: 50, shape: shoulder, window: [3096, 3104], rule: default-window}
  - {position: 3504, intensity: 5.4, width: broad, fwhm: 163, origin: ALCOHOL-PHENOL O-H stretch, window: [3454, 3704], widths: [average, broad], rule: polar-shift, major: [1, 9], alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
  - {position: 3528, intensity: 5.1, width: broad, fwhm: 93, shape: shoulder, window: [3518, 3538], rule: default-window}
- name: 'hexachloro-1,3-butadiene'
  phase: condensed
  structure: ClC(Cl)=C(Cl)C(Cl)=C(Cl)Cl
  source: Coblentz Society; solution
  bands:
  - {position: 652, intensity: 12, width: sharp, fwhm: 9, window: [648, 656], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 790, intensity: 8.1, width: average, fwhm: 19, window: [786, 794], rule: default-window, major: [1, 12]}
  - {position: 808, intensity: 2.8, width: sharp, fwhm: 6, shape: shoulder, window: [804, 812], rule: default-window}
  - {position: 852, intensity: 20, width: sharp, fwhm: 12, window: [848, 856], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 939, intensity: 4.7, width: sharp, fwhm: 16, window: [935, 943], rule: default-window, major: [1, 9]}
  - {position: 980, intensity: 13.1, width: sharp, fwhm: 15, window: [976, 984], rule: default-window, major: [1, 17], minor: [1, 5]}
  - {position: 1164, intensity: 2.3, width: average, fwhm: 30, window: [1160, 1168], rule: default-window, major: [1, 6]}
  - {position: 1180, intensity: 1.7, width: sharp, fwhm: 11, shape: shoulder, window: [1176, 1184], rule: default-window}
  - {position: 1225, intensity: 0.2, width: average, fwhm: 22, window: [1221, 1229], rule: default-window}
  - {position: 1604, intensity: 1.9, width: sharp, fwhm: 10, shape: poorly-formed, window: [1596, 1612], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1628, intensity: 0.6, width: sharp, fwhm: 8, window: [1624, 1632], rule: default-window}
  - {position: 3482, intensity: 0.4, width: broad, fwhm: 451, window: [3472, 3492], rule: default-window}
- name: hexachlorocyclopentadiene
  phase: condensed
  structure: ClC1=C(Cl)C(Cl)(Cl)C(Cl)=C1Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: Coblentz Society; solution
  bands:
  - {position: 680, intensity: 8.1, width: sharp, fwhm: 9, window: [676, 684], rule: default-window, major: [1, 12]}
  - {position: 708, intensity: 6.5, width: sharp, fwhm: 9, window: [704, 712], rule: default-window, major: [1, 11]}
  - {position: 802, intensity: 20, width: sharp, fwhm: 9, origin: CHLORO-ALPHA-DI CCl2 stretch, window: [792, 812], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [752, 852], rule: essential-band}}
  - {position: 855, intensity: 1.4, width: average, fwhm: 22, window: [851, 859], rule: default-window}
  - {position: 939, intensity: 0.3, width: sharp, fwhm: 12, window: [935, 943], rule: default-window}
  - {position: 964, intensity: 0.9, width: sharp, fwhm: 11, window: [960, 968], rule: default-window}
  - {position: 974, intensity: 0.9, width: sharp, fwhm: 7, window: [970, 978], rule: default-window}
  - {position: 1025, intensity: 0.4, width: sharp, fwhm: 10, window: [1021, 1029], rule: default-window}
  - {position: 1139, intensity: 7.4, width: sharp, fwhm: 10, window: [1135, 1143], rule: default-window, major: [1, 11]}
  - {position: 1167, intensity: 1, width: sharp, fwhm: 13, window: [1163, 1171], rule: default-window}
  - {position: 1191, intensity: 2.4, width: sharp, fwhm: 12, window: [1187, 1195], rule: default-window, major: [1, 6]}
  - {position: 1232, intensity: 10, width: sharp, fwhm: 9, window: [1228, 1236], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1522, intensity: 1.6, width: average, fwhm: 22, shape: shoulder, window: [1518, 1526], rule: default-window}
  - {position: 1574, intensity: 3.4, width: sharp, fwhm: 7, shape: poorly-formed, window: [1566, 1582], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 1608, intensity: 7.3, width: sharp, fwhm: 14, window: [1604, 1612], rule: default-window, major: [1, 11]}
  - {position: 2909, intensity: 0.2, width: broad, fwhm: 117, window: [2899, 2919], rule: default-window}
- name: hexane
  phase: condensed
  structure: CCCCCC
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 723, intensity: 6.5, width: sharp, fwhm: 14, window: [719, 727], rule: default-window, major: [1, 11]}
  - {position: 758, intensity: 1.8, width: sharp, fwhm: 9, window: [754, 762], rule: default-window, major: [1, 6]}
  - {position: 794, intensity: 0.8, width: average, fwhm: 24, window: [790, 798], rule: default-window}
  - {position: 822, intensity: 0.5, width: sharp, fwhm: 13, window: [818, 826], rule: default-window}
  - {position: 884, intensity: 1.8, width: average, fwhm: 19, window: [880, 888], rule: default-window, major: [1, 6]}
  - {position: 903, intensity: 1.3, width: sharp, fwhm: 11, window: [899, 907], rule: default-window}
  - {position: 971, intensity: 0.4, width: sharp, fwhm: 11, window: [967, 975], rule: default-window}
  - {position: 1013, intensity: 0.7, width: average, fwhm: 30, window: [1009, 1017], rule: default-window}
  - {position: 1035, intensity: 0.9, width: sharp, fwhm: 14, window: [1031, 1039], rule: default-window}
  - {position: 1056, intensity: 1.3, width: sharp, fwhm: 5, shape: shoulder, window: [1052, 1060], rule: default-window}
  - {position: 1065, intensity: 1.6, width: average, fwhm: 21, window: [1061, 1069], rule: default-window, major: [1, 6]}
  - {position: 1137, intensity: 1.2, width: sharp, fwhm: 12, window: [1133, 1141], rule: default-window}
  - {position: 1221, intensity: 0.5, width: average, fwhm: 20, window: [1217, 1225], rule: default-window}
  - {position: 1250, intensity: 1, width: sharp, fwhm: 10, window: [1246, 1254], rule: default-window}
  - {position: 1296, intensity: 1.7, width: sharp, fwhm: 16, shape: split, window: [1292, 1300], rule: default-window, major: [1, 6]}
  - {position: 1309, intensity: 1.3, width: sharp, fwhm: 6, shape: split, window: [1305, 1313], rule: default-window}
  - {position: 1344, intensity: 2.7, width: sharp, fwhm: 10, window: [1340, 1348], rule: default-window, major: [1, 7]}
  - {position: 1383, intensity: 12.6, width: sharp, fwhm: 13, window: [1379, 1387], rule: default-window, major: [1, 17], minor: [1, 5]}
  - {position: 1462, intensity: 17.9, width: average, fwhm: 39, window: [1458, 1466], rule: default-window, major: [1, 20], minor: [1, 10]}
  - {position: 1478, intensity: 12.5, width: sharp, fwhm: 8, shape: shoulder, window: [1474, 1482], rule: default-window}
  - {position: 2355, intensity: 0.3, width: average, fwhm: 60, window: [2351, 2359], rule: default-window}
  - {position: 2608, intensity: 0.9, width: average, fwhm: 18, window: [2604, 2612], rule: default-window}
  - {position: 2648, intensity: 1.1, width: average, fwhm: 16, shape: shoulder, window: [2644, 2652], rule: default-window}
  - {position: 2674, intensity: 1.6, width: average, fwhm: 37, window: [2670, 2678], rule: default-window, major: [1, 6]}
  - {position: 2734, intensity: 2.5, width: average, fwhm: 20, window: [2730, 2738], rule: default-window, major: [1, 7]}
  - {position: 2909, intensity: 20, width: broad, fwhm: 170, shape: poorly-formed, window: [2895, 2923], rule: default-window + poorly-formed, major: [1, 20], minor: [1, 12]}
  - {position: 2988, intensity: 17.8, width: sharp, fwhm: 9, shape: shoulder, window: [2984, 2992], rule: default-window}
- name: 2-hexanone
  phase: condensed
  structure: CCCCC(C)=O
  functionalities: [KETONE-SATURATED]
  source: Coblentz Society; solution
  bands:
  - {position: 535, intensity: 0.3, width: average, fwhm: 24, window: [531, 539], rule: default-window}
  - {position: 586, intensity: 1.1, width: sharp, fwhm: 11, window: [582, 590], rule: default-window}
  - {position: 649, intensity: 0.3, width: sharp, fwhm: 15, window: [645, 653], rule: default-window}
  - {position: 721, intensity: 1.1, width: sharp, fwhm: 15, window: [717, 725], rule: default-window}
  - {position: 858, intensity: 0.6, width: average, fwhm: 37, window: [854, 862], rule: default-window}
  - {position: 891, intensity: 0.4, width: sharp, fwhm: 10, window: [887, 895], rule: default-window}
  - {position: 955, intensity: 0.7, width: sharp, fwhm: 14, window: [951, 959], rule: default-window}
  - {position: 989, intensity: 1, width: average, fwhm: 30, window: [985, 993], rule: default-window}
  - {position: 1105, intensity: 0.6, width: average, fwhm: 17, window: [1101, 1109], rule: default-window}
  - {position: 1163, intensity: 7.2, width: sharp, fwhm: 15, origin: KETONE-SATURATED C-C-C stretch, window: [1158, 1175], rule: polar-shift, major: [1, 11]}
  - {position: 1225, intensity: 1.8, width: average, fwhm: 25, window: [1221, 1229], rule: default-window, major: [1, 6]}
  - {position: 1252, intensity: 1.1, width: sharp, fwhm: 10, shape: poorly-formed, window: [1244, 1260], rule: default-window + poorly-formed}
  - {position: 1327, intensity: 1.2, width: sharp, fwhm: 11, window: [1323, 1331], rule: default-window}
  - {position: 1358, intensity: 7.2, width: average, fwhm: 25, window: [1354, 1362], rule: default-window, major: [1, 11]}
  - {position: 1382, intensity: 3.4, width: sharp, fwhm: 5, shape: poorly-formed, window: [1374, 1390], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 1412, intensity: 3.5, width: average, fwhm: 18, window: [1408, 1416], rule: default-window, major: [1, 8]}
  - {position: 1458, intensity: 3, width: sharp, fwhm: 7, shape: shoulder, window: [1454, 1462], rule: default-window}
  - {position: 1468, intensity: 3.5, width: average, fwhm: 25, window: [1464, 1472], rule: default-window, major: [1, 8]}
  - {position: 1716, intensity: 20, width: average, fwhm: 16, origin: KETONE-SATURATED C=O stretch, window: [1702, 1724], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1666, 1766], rule: essential-band}}
  - {position: 2860, intensity: 4.4, width: sharp, fwhm: 14, shape: shoulder, window: [2856, 2864], rule: default-window}
  - {position: 2875, intensity: 6.1, width: average, fwhm: 18, window: [2871, 2879], rule: default-window, major: [1, 10]}
  - {position: 2934, intensity: 9.9, width: sharp, fwhm: 14, window: [2930, 2938], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 2963, intensity: 13.5, width: average, fwhm: 25, window: [2959, 2967], rule: default-window, major: [1, 18], minor: [1, 6]}
  - {position: 3012, intensity: 1.4, width: average, fwhm: 21, shape: shoulder, window: [3008, 3016], rule: default-window}
  - {position: 3417, intensity: 0.3, width: average, fwhm: 41, window: [3413, 3421], rule: default-window}
- name: methanol
  phase: condensed
  structure: CO
  functionalities: [ALCOHOL-PRIMARY]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 662, intensity: 1.5, width: broad, fwhm: 210, origin: ALCOHOL-PRIMARY O-H out-of-plane bend, window: [612, 682], widths: [broad, broad], rule: polar-shift, major: [1, 6]}
  - {position: 1030, intensity: 20, width: average, fwhm: 24, origin: ALCOHOL-PRIMARY C-O stretch, window: [1024, 1036], rule: polar-shift, major: [1, 20], minor: [1, 12]}
  - {position: 1116, intensity: 1.1, width: average, fwhm: 38, window: [1112, 1120], rule: default-window}
  - {position: 1412, intensity: 1.9, width: average, fwhm: 58, shape: shoulder, window: [1408, 1416], rule: default-window}
  - {position: 1421, intensity: 1.9, width: average, fwhm: 25, shape: poorly-formed, origin: ALCOHOL-PRIMARY O-H in-plane bend, window: [1402, 1455], widths: [average, broad], rule: polar-shift + poorly-formed, major: [1, 6]}
  - {position: 1450, intensity: 2.4, width: broad, fwhm: 101, window: [1440, 1460], rule: default-window, major: [1, 6]}
  - {position: 1476, intensity: 1.6, width: average, fwhm: 23, shape: shoulder, window: [1472, 1480], rule: default-window}
  - {position: 2045, intensity: 0.2, width: average, fwhm: 42, window: [2041, 2049], rule: default-window}
  - {position: 2523, intensity: 0.5, width: broad, fwhm: 182, window: [2513, 2533], rule: default-window}
  - {position: 2833, intensity: 6.5, width: average, fwhm: 26, window: [2829, 2837], rule: default-window, major: [1, 11]}
  - {position: 2914, intensity: 5.5, width: average, fwhm: 26, shape: shoulder, window: [2910, 2918], rule: default-window}
  - {position: 2945, intensity: 7.5, width: broad, fwhm: 90, window: [2935, 2955], rule: default-window, major: [1, 12]}
  - {position: 2984, intensity: 4.7, width: average, fwhm: 26, shape: shoulder, window: [2980, 2988], rule: default-window}
  - {position: 3345, intensity: 13.6, width: broad, fwhm: 252, origin: ALCOHOL-PRIMARY O-H stretch, window: [3295, 3545], widths: [average, broad], rule: polar-shift, major: [1, 18], minor: [1, 6], essential: {window: [3095, 3595], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
- name: 3-methylpentane
  phase: condensed
  structure: CCC(C)CC
  source: Coblentz Society; liquid
  bands:
  - {position: 527, intensity: 0.2, width: sharp, fwhm: 13, window: [523, 531], rule: default-window}
  - {position: 545, intensity: 0.2, width: sharp, fwhm: 11, window: [541, 549], rule: default-window}
  - {position: 672, intensity: 0.7, width: sharp, fwhm: 7, window: [668, 676], rule: default-window}
  - {position: 744, intensity: 1, width: sharp, fwhm: 9, window: [740, 748], rule: default-window}
  - {position: 773, intensity: 2.4, width: average, fwhm: 21, window: [769, 777], rule: default-window, major: [1, 6]}
  - {position: 812, intensity: 1.4, width: sharp, fwhm: 13, window: [808, 816], rule: default-window}
  - {position: 870, intensity: 0.6, width: sharp, fwhm: 15, window: [866, 874], rule: default-window}
  - {position: 948, intensity: 3.9, width: sharp, fwhm: 14, window: [944, 952], rule: default-window, major: [1, 8]}
  - {position: 983, intensity: 4.8, width: average, fwhm: 17, window: [979, 987], rule: default-window, major: [1, 9]}
  - {position: 1010, intensity: 1.7, width: average, fwhm: 17, window: [1006, 1014], rule: default-window, major: [1, 6]}
  - {position: 1038, intensity: 1.7, width: sharp, fwhm: 13, window: [1034, 1042], rule: default-window, major: [1, 6]}
  - {position: 1119, intensity: 1.3, width: sharp, fwhm: 8, window: [1115, 1123], rule: default-window}
  - {position: 1148, intensity: 2.2, width: average, fwhm: 27, window: [1144, 1152], rule: default-window, major: [1, 6]}
  - {position: 1244, intensity: 1, width: sharp, fwhm: 12, window: [1240, 1248], rule: default-window}
  - {position: 1273, intensity: 0.8, width: sharp, fwhm: 8, window: [1269, 1277], rule: default-window}
  - {position: 1296, intensity: 1.4, width: sharp, fwhm: 14, shape: split, window: [1292, 1300], rule: default-window}
  - {position: 1311, intensity: 1, width: sharp, fwhm: 8, shape: split, window: [1307, 1315], rule: default-window}
  - {position: 1374, intensity: 20, width: sharp, fwhm: 15, window: [1370, 1378], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1456, intensity: 20, width: average, fwhm: 35, shape: poorly-formed, window: [1448, 1464], rule: default-window + poorly-formed, major: [1, 20], minor: [1, 12]}
  - {position: 1658, intensity: 0.3, width: average, fwhm: 64, window: [1654, 1662], rule: default-window}
  - {position: 2597, intensity: 0.7, width: average, fwhm: 33, window: [2593, 2601], rule: default-window}
  - {position: 2708, intensity: 1.2, width: average, fwhm: 19, shape: shoulder, window: [2704, 2712], rule: default-window}
  - {position: 2738, intensity: 2.1, width: average, fwhm: 24, window: [2734, 2742], rule: default-window, major: [1, 6]}
  - {position: 2842, intensity: 18.8, width: sharp, fwhm: 15, shape: shoulder, window: [2838, 2846], rule: default-window}
  - {position: 2915, intensity: 19, width: broad, fwhm: 164, shape: poorly-formed, window: [2901, 2929], rule: default-window + poorly-formed, major: [1, 20], minor: [1, 11]}
  - {position: 2988, intensity: 18.8, width: sharp, fwhm: 11, shape: shoulder, window: [2984, 2992], rule: default-window}
  - {position: 3170, intensity: 1.2, width: average, fwhm: 54, window: [3166, 3174], rule: default-window}
  - {position: 3346, intensity: 0.2, width: average, fwhm: 31, window: [3342, 3350], rule: default-window}
- name: pentachloroethane
  phase: condensed
  structure: ClC(Cl)C(Cl)(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: Coblentz Society; solution
  bands:
  - {position: 583, intensity: 6.7, width: sharp, fwhm: 7, window: [579, 587], rule: default-window, major: [1, 11]}
  - {position: 651, intensity: 0.2, width: average, fwhm: 19, window: [647, 655], rule: default-window}
  - {position: 680, intensity: 0.2, width: average, fwhm: 28, window: [676, 684], rule: default-window}
  - {position: 727, intensity: 10, width: sharp, fwhm: 11, window: [723, 731], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 773, intensity: 20, width: sharp, fwhm: 14, origin: CHLORO-ALPHA-DI CCl2 stretch, window: [763, 783], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [723, 823], rule: essential-band}}
  - {position: 822, intensity: 13.4, width: sharp, fwhm: 9, window: [818, 826], rule: default-window, major: [1, 17], minor: [1, 5]}
  - {position: 859, intensity: 1.1, width: average, fwhm: 24, window: [855, 863], rule: default-window}
  - {position: 911, intensity: 1.3, width: sharp, fwhm: 9, window: [907, 915], rule: default-window}
  - {position: 1023, intensity: 1.4, width: sharp, fwhm: 10, window: [1019, 1027], rule: default-window}
  - {position: 1211, intensity: 1.9, width: sharp, fwhm: 9, window: [1207, 1215], rule: default-window, major: [1, 6]}
  - {position: 1257, intensity: 0.6, width: sharp, fwhm: 14, window: [1253, 1261], rule: default-window}
  - {position: 1588, intensity: 1.3, width: average, fwhm: 26, shape: shoulder, window: [1584, 1592], rule: default-window}
  - {position: 2989, intensity: 1, width: average, fwhm: 17, window: [2985, 2993], rule: default-window}
  - {position: 3402, intensity: 0.3, width: broad, fwhm: 184, window: [3392, 3412], rule: default-window}
- name: phenol
  phase: condensed
  structure: Oc1ccccc1
  functionalities: [ALCOHOL-PHENOL, PHENYL]
  source: Coblentz Society; solution
  bands:
  - {position: 509, intensity: 3.2, width: sharp, fwhm: 11, window: [505, 513], rule: default-window, major: [1, 7]}
  - {position: 534, intensity: 1.1, width: sharp, fwhm: 12, window: [530, 538], rule: default-window}
  - {position: 690, intensity: 10.3, width: sharp, fwhm: 9, window: [686, 694], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 752, intensity: 20, width: sharp, fwhm: 10, origin: PHENYL C-H out-of-plane bend, window: [746, 762], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [702, 802], rule: essential-band}}
  - {position: 812, intensity: 5.3, width: sharp, fwhm: 11, window: [808, 816], rule: default-window, major: [1, 9]}
  - {position: 827, intensity: 2.1, width: sharp, fwhm: 6, window: [823, 831], rule: default-window, major: [1, 6]}
  - {position: 885, intensity: 2.1, width: sharp, fwhm: 11, window: [881, 889], rule: default-window, major: [1, 6]}
  - {position: 1000, intensity: 1.3, width: sharp, fwhm: 6, window: [996, 1004], rule: default-window}
  - {position: 1026, intensity: 2.2, width: sharp, fwhm: 7, window: [1022, 1030], rule: default-window, major: [1, 6]}
  - {position: 1070, intensity: 3.1, width: sharp, fwhm: 10, window: [1066, 1074], rule: default-window, major: [1, 7]}
  - {position: 1152, intensity: 4.9, width: sharp, fwhm: 8, window: [1148, 1156], rule: default-window, major: [1, 9]}
  - {position: 1167, intensity: 6, width: sharp, fwhm: 4, shape: split, window: [1163, 1171], rule: default-window, major: [1, 10]}
  - {position: 1179, intensity: 8.4, width: average, fwhm: 19, shape: split, window: [1175, 1183], rule: default-window, major: [1, 12]}
  - {position: 1219, intensity: 10.4, width: average, fwhm: 70, origin: ALCOHOL-PHENOL C-O stretch, window: [1207, 1234], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 1236, intensity: 9.1, width: sharp, fwhm: 10, shape: shoulder, window: [1232, 1240], rule: default-window}
  - {position: 1252, intensity: 7.6, width: sharp, fwhm: 12, shape: poorly-formed, window: [1244, 1260], rule: default-window + poorly-formed, major: [1, 12]}
  - {position: 1314, intensity: 0.8, width: sharp, fwhm: 9, window: [1310, 1318], rule: default-window}
  - {position: 1330, intensity: 1.5, width: sharp, fwhm: 3, shape: shoulder, window: [1326, 1334], rule: default-window}
  - {position: 1344, intensity: 4.6, width: sharp, fwhm: 13, shape: split, window: [1340, 1348], rule: default-window, major: [1, 9]}
  - {position: 1359, intensity: 3, width: sharp, fwhm: 16, shape: split, window: [1355, 1363], rule: default-window, major: [1, 7]}
  - {position: 1390, intensity: 1.7, width: average, fwhm: 16, shape: shoulder, window: [1386, 1394], rule: default-window}
  - {position: 1473, intensity: 18.4, width: sharp, fwhm: 8, origin: PHENYL ring stretch, window: [1468, 1478], rule: polar-shift, major: [1, 20], minor: [1, 10]}
  - {position: 1500, intensity: 18.2, width: sharp, fwhm: 7, window: [1496, 1504], rule: default-window, major: [1, 20], minor: [1, 10]}
  - {position: 1598, intensity: 18.2, width: sharp, fwhm: 16, window: [1594, 1602], rule: default-window, major: [1, 20], minor: [1, 10]}
  - {position: 1608, intensity: 10.8, width: sharp, fwhm: 8, shape: shoulder, window: [1604, 1612], rule: default-window}
  - {position: 3026, intensity: 1.5, width: sharp, fwhm: 14, shape: shoulder, window: [3022, 3030], rule: default-window}
  - {position: 3052, intensity: 3.1, width: average, fwhm: 23, window: [3048, 3056], rule: default-window, major: [1, 7]}
  - {position: 3082, intensity: 1.7, width: average, fwhm: 43, window: [3078, 3086], rule: default-window, major: [1, 6]}
  - {position: 3360, intensity: 6.3, width: broad, fwhm: 280, origin: ALCOHOL-PHENOL O-H stretch, window: [3310, 3560], widths: [average, broad], rule: polar-shift, major: [1, 10], alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
  - {position: 3613, intensity: 4.9, width: average, fwhm: 25, window: [3609, 3617], rule: default-window, major: [1, 9]}
- name: 1-propanol
  phase: condensed
  structure: CCCO
  functionalities: [ALCOHOL-PRIMARY]
  source: NIST Chemistry WebBook (COBLENTZ); solution
  bands:
  - {position: 411, intensity: 2, width: average, fwhm: 21, window: [407, 415], rule: default-window, major: [1, 6]}
  - {position: 657, intensity: 1.8, width: broad, fwhm: 122, origin: ALCOHOL-PRIMARY O-H out-of-plane bend, window: [607, 677], widths: [broad, broad], rule: polar-shift, major: [1, 6]}
  - {position: 756, intensity: 1, width: sharp, fwhm: 13, window: [752, 760], rule: default-window}
  - {position: 860, intensity: 1.8, width: sharp, fwhm: 14, window: [856, 864], rule: default-window, major: [1, 6]}
  - {position: 889, intensity: 2, width: average, fwhm: 16, window: [885, 893], rule: default-window, major: [1, 6]}
  - {position: 906, intensity: 1, width: sharp, fwhm: 8, shape: poorly-formed, window: [898, 914], rule: default-window + poorly-formed}
  - {position: 970, intensity: 15.2, width: sharp, fwhm: 14, window: [966, 974], rule: default-window, major: [1, 19], minor: [1, 7]}
  - {position: 1018, intensity: 9.7, width: sharp, fwhm: 12, window: [1014, 1022], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1059, intensity: 16.3, width: average, fwhm: 27, origin: ALCOHOL-PRIMARY C-O stretch, window: [1053, 1065], rule: polar-shift, major: [1, 20], minor: [1, 8]}
  - {position: 1072, intensity: 12.4, width: sharp, fwhm: 9, shape: shoulder, window: [1068, 1076], rule: default-window}
  - {position: 1100, intensity: 5.3, width: sharp, fwhm: 15, window: [1096, 1104], rule: default-window, major: [1, 9]}
  - {position: 1236, intensity: 1.9, width: average, fwhm: 23, window: [1232, 1240], rule: default-window, major: [1, 6]}
  - {position: 1294, intensity: 1.2, width: average, fwhm: 22, shape: shoulder, window: [1290, 1298], rule: default-window}
  - {position: 1336, intensity: 3, width: average, fwhm: 34, shape: shoulder, window: [1332, 1340], rule: default-window}
  - {position: 1348, intensity: 3.4, width: average, fwhm: 19, shape: poorly-formed, window: [1340, 1356], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 1386, intensity: 4.8, width: average, fwhm: 19, origin: ALCOHOL-PRIMARY O-H in-plane bend, window: [1371, 1416], widths: [average, broad], rule: polar-shift, major: [1, 9]}
  - {position: 1458, intensity: 7.3, width: average, fwhm: 52, window: [1454, 1462], rule: default-window, major: [1, 11]}
  - {position: 1588, intensity: 1.8, width: average, fwhm: 26, shape: shoulder, window: [1584, 1592], rule: default-window}
  - {position: 2724, intensity: 1.2, width: sharp, fwhm: 16, shape: shoulder, window: [2720, 2728], rule: default-window}
  - {position: 2854, intensity: 7, width: sharp, fwhm: 10, shape: shoulder, window: [2850, 2858], rule: default-window}
  - {position: 2884, intensity: 15.8, width: average, fwhm: 25, window: [2880, 2888], rule: default-window, major: [1, 20], minor: [1, 8]}
  - {position: 2944, intensity: 18.3, width: average, fwhm: 17, window: [2940, 2948], rule: default-window, major: [1, 20], minor: [1, 10]}
  - {position: 2972, intensity: 20, width: average, fwhm: 30, window: [2968, 2976], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 3347, intensity: 15.9, width: broad, fwhm: 234, origin: ALCOHOL-PRIMARY O-H stretch, window: [3297, 3547], widths: [average, broad], rule: polar-shift, major: [1, 20], minor: [1, 8], essential: {window: [3097, 3597], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
  - {position: 3638, intensity: 2, width: average, fwhm: 33, window: [3634, 3642], rule: default-window, major: [1, 6]}
- name: 2-propanol
  phase: condensed
  structure: CC(C)O
  functionalities: [ALCOHOL-SECONDARY]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 425, intensity: 0.5, width: average, fwhm: 18, window: [421, 429], rule: default-window}
  - {position: 488, intensity: 0.6, width: sharp, fwhm: 16, window: [484, 492], rule: default-window}
  - {position: 657, intensity: 1.2, width: broad, fwhm: 155, origin: ALCOHOL-SECONDARY O-H out-of-plane bend, window: [607, 677], widths: [broad, broad], rule: polar-shift}
  - {position: 817, intensity: 4.2, width: sharp, fwhm: 8, window: [813, 821], rule: default-window, major: [1, 8]}
  - {position: 953, intensity: 13.8, width: sharp, fwhm: 12, window: [949, 957], rule: default-window, major: [1, 18], minor: [1, 6]}
  - {position: 1111, intensity: 5.3, width: sharp, fwhm: 11, shape: poorly-formed, window: [1103, 1119], rule: default-window + poorly-formed, major: [1, 9]}
  - {position: 1130, intensity: 8.5, width: average, fwhm: 39, origin: ALCOHOL-SECONDARY C-O stretch, window: [1124, 1136], rule: polar-shift, major: [1, 13]}
  - {position: 1162, intensity: 7.7, width: average, fwhm: 16, window: [1158, 1166], rule: default-window, major: [1, 12]}
  - {position: 1310, intensity: 3.6, width: average, fwhm: 41, window: [1306, 1314], rule: default-window, major: [1, 8]}
  - {position: 1341, intensity: 2.8, width: sharp, fwhm: 11, window: [1337, 1345], rule: default-window, major: [1, 7]}
  - {position: 1369, intensity: 4.8, width: sharp, fwhm: 4, shape: split, window: [1365, 1373], rule: default-window, major: [1, 9]}
  - {position: 1379, intensity: 6.8, width: average, fwhm: 24, shape: split, origin: ALCOHOL-SECONDARY O-H in-plane bend, window: [1364, 1409], widths: [average, broad], rule: polar-shift, major: [1, 11]}
  - {position: 1409, intensity: 2.8, width: average, fwhm: 21, window: [1405, 1413], rule: default-window, major: [1, 7]}
  - {position: 1468, intensity: 3.6, width: average, fwhm: 19, window: [1464, 1472], rule: default-window, major: [1, 8]}
  - {position: 2523, intensity: 0.3, width: average, fwhm: 39, window: [2519, 2527], rule: default-window}
  - {position: 2659, intensity: 0.8, width: average, fwhm: 29, window: [2655, 2663], rule: default-window}
  - {position: 2720, intensity: 0.8, width: average, fwhm: 31, window: [2716, 2724], rule: default-window}
  - {position: 2884, intensity: 4.9, width: average, fwhm: 24, shape: poorly-formed, window: [2876, 2892], rule: default-window + poorly-formed, major: [1, 9]}
  - {position: 2932, intensity: 5.4, width: average, fwhm: 37, window: [2928, 2936], rule: default-window, major: [1, 9]}
  - {position: 2971, intensity: 20, width: average, fwhm: 19, window: [2967, 2975], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 3345, intensity: 11.9, width: broad, fwhm: 214, origin: ALCOHOL-SECONDARY O-H stretch, window: [3295, 3545], widths: [average, broad], rule: polar-shift, major: [1, 16], minor: [1, 4], alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
- name: propyl acetate
  phase: condensed
  structure: CCCOC(C)=O
  functionalities: [ESTER-ACETATE]
  source: Coblentz Society; solution
  bands:
  - {position: 605, intensity: 0.4, width: average, fwhm: 39, window: [601, 609], rule: default-window}
  - {position: 639, intensity: 0.3, width: sharp, fwhm: 8, window: [635, 643], rule: default-window}
  - {position: 757, intensity: 0.4, width: sharp, fwhm: 13, window: [753, 761], rule: default-window}
  - {position: 840, intensity: 0.6, width: sharp, fwhm: 9, window: [836, 844], rule: default-window}
  - {position: 862, intensity: 0.6, width: average, fwhm: 21, window: [858, 866], rule: default-window}
  - {position: 892, intensity: 1.1, width: average, fwhm: 22, shape: split, window: [888, 896], rule: default-window}
  - {position: 907, intensity: 1, width: sharp, fwhm: 8, shape: split, window: [903, 911], rule: default-window}
  - {position: 965, intensity: 2.4, width: sharp, fwhm: 11, window: [961, 969], rule: default-window, major: [1, 6]}
  - {position: 981, intensity: 0.8, width: sharp, fwhm: 7, window: [977, 985], rule: default-window}
  - {position: 1016, intensity: 3.9, width: sharp, fwhm: 12, window: [1012, 1020], rule: default-window, major: [1, 8]}
  - {position: 1042, intensity: 6, width: sharp, fwhm: 13, window: [1038, 1046], rule: default-window, major: [1, 10]}
  - {position: 1060, intensity: 6.4, width: sharp, fwhm: 16, window: [1056, 1064], rule: default-window, major: [1, 10]}
  - {position: 1096, intensity: 0.7, width: sharp, fwhm: 5, window: [1092, 1100], rule: default-window}
  - {position: 1234, intensity: 20, width: average, fwhm: 32, origin: ESTER-ACETATE C-O stretch, window: [1226, 1242], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1184, 1284], rule: essential-band}}
  - {position: 1258, intensity: 8, width: sharp, fwhm: 12, shape: shoulder, window: [1254, 1262], rule: default-window}
  - {position: 1284, intensity: 1.9, width: sharp, fwhm: 10, shape: shoulder, window: [1280, 1288], rule: default-window}
  - {position: 1304, intensity: 1.4, width: sharp, fwhm: 9, window: [1300, 1308], rule: default-window}
  - {position: 1360, intensity: 8.2, width: sharp, fwhm: 12, window: [1356, 1364], rule: default-window, major: [1, 12]}
  - {position: 1373, intensity: 4.3, width: sharp, fwhm: 5, shape: poorly-formed, window: [1365, 1381], rule: default-window + poorly-formed, major: [1, 8]}
  - {position: 1386, intensity: 4.2, width: sharp, fwhm: 7, window: [1382, 1390], rule: default-window, major: [1, 8]}
  - {position: 1438, intensity: 1.5, width: sharp, fwhm: 6, shape: poorly-formed, window: [1430, 1446], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1460, intensity: 3.1, width: average, fwhm: 26, window: [1456, 1464], rule: default-window, major: [1, 7]}
  - {position: 1741, intensity: 20, width: average, fwhm: 27, origin: ESTER-ACETATE C=O stretch, window: [1729, 1746], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1691, 1791], rule: essential-band}}
  - {position: 2883, intensity: 3.2, width: average, fwhm: 16, window: [2879, 2887], rule: default-window, major: [1, 7]}
  - {position: 2928, intensity: 4, width: average, fwhm: 22, shape: shoulder, window: [2924, 2932], rule: default-window}
  - {position: 2960, intensity: 8.3, width: average, fwhm: 46, window: [2956, 2964], rule: default-window, major: [1, 12]}
  - {position: 2990, intensity: 2.5, width: sharp, fwhm: 12, shape: shoulder, window: [2986, 2994], rule: default-window}
  - {position: 3460, intensity: 0.3, width: average, fwhm: 60, window: [3456, 3464], rule: default-window}
  - {position: 3545, intensity: 0.2, width: average, fwhm: 73, window: [3541, 3549], rule: default-window}
- name: styrene
  phase: condensed
  structure: C=Cc1ccccc1
  functionalities: [OLEFIN, PHENYL]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 436, intensity: 0.8, width: average, fwhm: 28, window: [432, 440], rule: default-window}
  - {position: 554, intensity: 0.8, width: sharp, fwhm: 11, window: [550, 558], rule: default-window}
  - {position: 697, intensity: 20, width: sharp, fwhm: 8, origin: PHENYL C-H out-of-plane bend, window: [691, 707], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [647, 747], rule: essential-band}}
  - {position: 776, intensity: 18.5, width: sharp, fwhm: 7, window: [772, 780], rule: default-window, major: [1, 20], minor: [1, 11]}
  - {position: 840, intensity: 0.3, width: sharp, fwhm: 16, window: [836, 844], rule: default-window}
  - {position: 909, intensity: 10.1, width: sharp, fwhm: 16, origin: OLEFIN =C-H out-of-plane bend, window: [904, 917], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 991, intensity: 6.4, width: sharp, fwhm: 11, window: [987, 995], rule: default-window, major: [1, 10]}
  - {position: 1020, intensity: 2.1, width: sharp, fwhm: 7, window: [1016, 1024], rule: default-window, major: [1, 6]}
  - {position: 1083, intensity: 1.5, width: sharp, fwhm: 8, window: [1079, 1087], rule: default-window, major: [1, 6]}
  - {position: 1202, intensity: 0.8, width: sharp, fwhm: 9, window: [1198, 1206], rule: default-window}
  - {position: 1290, intensity: 0.5, width: sharp, fwhm: 15, window: [1286, 1294], rule: default-window}
  - {position: 1317, intensity: 0.5, width: sharp, fwhm: 9, window: [1313, 1321], rule: default-window}
  - {position: 1334, intensity: 0.4, width: sharp, fwhm: 7, window: [1330, 1338], rule: default-window}
  - {position: 1412, intensity: 1.7, width: sharp, fwhm: 16, window: [1408, 1416], rule: default-window, major: [1, 6]}
  - {position: 1449, intensity: 2.6, width: sharp, fwhm: 6, window: [1445, 1453], rule: default-window, major: [1, 7]}
  - {position: 1494, intensity: 7, width: sharp, fwhm: 5, origin: PHENYL ring stretch, window: [1489, 1499], rule: polar-shift, major: [1, 11]}
  - {position: 1539, intensity: 0.3, width: average, fwhm: 18, window: [1535, 1543], rule: default-window}
  - {position: 1576, intensity: 1.7, width: sharp, fwhm: 6, window: [1572, 1580], rule: default-window, major: [1, 6]}
  - {position: 1600, intensity: 1, width: sharp, fwhm: 8, window: [1596, 1604], rule: default-window}
  - {position: 1630, intensity: 3.3, width: sharp, fwhm: 8, origin: OLEFIN C=C stretch, window: [1625, 1635], rule: polar-shift, major: [1, 7]}
  - {position: 1689, intensity: 0.3, width: sharp, fwhm: 13, window: [1685, 1693], rule: default-window}
  - {position: 1750, intensity: 0.3, width: average, fwhm: 20, window: [1746, 1754], rule: default-window}
  - {position: 1821, intensity: 0.7, width: average, fwhm: 40, window: [1817, 1825], rule: default-window}
  - {position: 1876, intensity: 0.4, width: average, fwhm: 26, window: [1872, 1880], rule: default-window}
  - {position: 1946, intensity: 0.4, width: average, fwhm: 30, window: [1942, 1950], rule: default-window}
  - {position: 2980, intensity: 1.2, width: sharp, fwhm: 8, shape: poorly-formed, window: [2972, 2988], rule: default-window + poorly-formed}
  - {position: 3009, intensity: 2.2, width: sharp, fwhm: 9, window: [3005, 3013], rule: default-window, major: [1, 6]}
  - {position: 3027, intensity: 3.5, width: average, fwhm: 25, window: [3023, 3031], rule: default-window, major: [1, 8]}
  - {position: 3059, intensity: 3.2, width: average, fwhm: 16, window: [3055, 3063], rule: default-window, major: [1, 7]}
  - {position: 3082, intensity: 3.3, width: average, fwhm: 17, window: [3078, 3086], rule: default-window, major: [1, 7]}
- name: '1,2,3,4-tetrachlorobenzene'
  phase: condensed
  structure: Clc1ccc(Cl)c(Cl)c1Cl
  functionalities: [CHLORO-AROMATIC, PHENYL]
  source: Coblentz Society; solution
  bands:
  - {position: 482, intensity: 0.9, width: sharp, fwhm: 4, window: [478, 486], rule: default-window}
  - {position: 514, intensity: 1, width: sharp, fwhm: 10, window: [510, 518], rule: default-window}
  - {position: 555, intensity: 1.6, width: sharp, fwhm: 5, window: [551, 559], rule: default-window, major: [1, 6]}
  - {position: 608, intensity: 4.7, width: sharp, fwhm: 6, window: [604, 612], rule: default-window, major: [1, 9]}
  - {position: 650, intensity: 0.2, width: average, fwhm: 19, window: [646, 654], rule: default-window}
  - {position: 773, intensity: 9.7, width: sharp, fwhm: 7, window: [769, 777], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 804, intensity: 11.4, width: sharp, fwhm: 6, origin: PHENYL C-H out-of-plane bend, window: [798, 814], rule: polar-shift, major: [1, 15], minor: [1, 3]}
  - {position: 833, intensity: 6.8, width: sharp, fwhm: 8, window: [829, 837], rule: default-window, major: [1, 11]}
  - {position: 855, intensity: 1.2, width: sharp, fwhm: 8, shape: poorly-formed, window: [847, 863], rule: default-window + poorly-formed}
  - {position: 1068, intensity: 3.1, width: sharp, fwhm: 7, origin: CHLORO-AROMATIC ring and C-Cl stretch, window: [1063, 1073], rule: polar-shift, major: [1, 7]}
  - {position: 1122, intensity: 0.6, width: sharp, fwhm: 8, window: [1118, 1126], rule: default-window}
  - {position: 1169, intensity: 10.2, width: sharp, fwhm: 10, window: [1165, 1173], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1202, intensity: 0.4, width: sharp, fwhm: 7, window: [1198, 1206], rule: default-window}
  - {position: 1332, intensity: 1.2, width: sharp, fwhm: 13, shape: shoulder, window: [1328, 1336], rule: default-window}
  - {position: 1357, intensity: 9.9, width: sharp, fwhm: 11, window: [1353, 1361], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1423, intensity: 20, width: sharp, fwhm: 6, window: [1419, 1427], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1437, intensity: 3, width: sharp, fwhm: 9, window: [1433, 1441], rule: default-window, major: [1, 7]}
  - {position: 1578, intensity: 1.4, width: average, fwhm: 22, shape: shoulder, window: [1574, 1582], rule: default-window}
  - {position: 1864, intensity: 0.5, width: sharp, fwhm: 12, window: [1860, 1868], rule: default-window}
- name: toluene
  phase: condensed
  structure: Cc1ccccc1
  functionalities: [PHENYL]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 464, intensity: 5, width: sharp, fwhm: 6, window: [460, 468], rule: default-window, major: [1, 9]}
  - {position: 694, intensity: 9.5, width: sharp, fwhm: 6, window: [690, 698], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 729, intensity: 20, width: sharp, fwhm: 9, origin: PHENYL C-H out-of-plane bend, window: [723, 739], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [679, 779], rule: essential-band}}
  - {position: 895, intensity: 0.3, width: sharp, fwhm: 9, window: [891, 899], rule: default-window}
  - {position: 1030, intensity: 1.6, width: sharp, fwhm: 7, window: [1026, 1034], rule: default-window, major: [1, 6]}
  - {position: 1041, intensity: 0.7, width: sharp, fwhm: 6, window: [1037, 1045], rule: default-window}
  - {position: 1081, intensity: 1.4, width: sharp, fwhm: 9, window: [1077, 1085], rule: default-window}
  - {position: 1106, intensity: 0.3, width: sharp, fwhm: 10, window: [1102, 1110], rule: default-window}
  - {position: 1178, intensity: 0.4, width: sharp, fwhm: 8, window: [1174, 1182], rule: default-window}
  - {position: 1379, intensity: 0.7, width: sharp, fwhm: 11, window: [1375, 1383], rule: default-window}
  - {position: 1460, intensity: 1.8, width: average, fwhm: 28, window: [1456, 1464], rule: default-window, major: [1, 6]}
  - {position: 1496, intensity: 6.6, width: sharp, fwhm: 6, origin: PHENYL ring stretch, window: [1491, 1501], rule: polar-shift, major: [1, 11]}
  - {position: 1524, intensity: 0.5, width: sharp, fwhm: 7, window: [1520, 1528], rule: default-window}
  - {position: 1572, intensity: 0.3, width: sharp, fwhm: 12, window: [1568, 1576], rule: default-window}
  - {position: 1604, intensity: 2, width: sharp, fwhm: 8, window: [1600, 1608], rule: default-window, major: [1, 6]}
  - {position: 1803, intensity: 0.3, width: average, fwhm: 17, window: [1799, 1807], rule: default-window}
  - {position: 1858, intensity: 0.3, width: average, fwhm: 26, window: [1854, 1862], rule: default-window}
  - {position: 1942, intensity: 0.4, width: average, fwhm: 25, window: [1938, 1946], rule: default-window}
  - {position: 2872, intensity: 1.1, width: average, fwhm: 38, window: [2868, 2876], rule: default-window}
  - {position: 2920, intensity: 2.3, width: average, fwhm: 24, window: [2916, 2924], rule: default-window, major: [1, 6]}
  - {position: 2956, intensity: 1.4, width: average, fwhm: 26, shape: shoulder, window: [2952, 2960], rule: default-window}
  - {position: 2978, intensity: 1.2, width: sharp, fwhm: 14, shape: poorly-formed, window: [2970, 2986], rule: default-window + poorly-formed}
  - {position: 3027, intensity: 4.3, width: average, fwhm: 22, window: [3023, 3031], rule: default-window, major: [1, 8]}
  - {position: 3062, intensity: 2, width: average, fwhm: 17, window: [3058, 3066], rule: default-window, major: [1, 6]}
  - {position: 3086, intensity: 1.7, width: sharp, fwhm: 10, window: [3082, 3090], rule: default-window, major: [1, 6]}
- name: acetic acid
  phase: condensed
  structure: CC(=O)O
  source: NIST Chemistry WebBook (COBLENTZ); solution
  bands:
  - {position: 477, intensity: 1.8, width: sharp, fwhm: 14, window: [473, 481], rule: default-window, major: [1, 6]}
  - {position: 626, intensity: 2.2, width: sharp, fwhm: 16, window: [622, 630], rule: default-window, major: [1, 6]}
  - {position: 765, intensity: 0.4, width: average, fwhm: 26, window: [761, 769], rule: default-window}
  - {position: 837, intensity: 0.8, width: sharp, fwhm: 11, window: [833, 841], rule: default-window}
  - {position: 889, intensity: 1.5, width: sharp, fwhm: 9, shape: poorly-formed, window: [881, 897], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 933, intensity: 2.3, width: average, fwhm: 59, window: [929, 937], rule: default-window, major: [1, 6]}
  - {position: 1013, intensity: 1, width: average, fwhm: 17, window: [1009, 1017], rule: default-window}
  - {position: 1048, intensity: 1.1, width: average, fwhm: 43, window: [1044, 1052], rule: default-window}
  - {position: 1285, intensity: 11.2, width: average, fwhm: 17, window: [1281, 1289], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 1354, intensity: 1, width: sharp, fwhm: 10, window: [1350, 1358], rule: default-window}
  - {position: 1412, intensity: 3.8, width: average, fwhm: 33, window: [1408, 1416], rule: default-window, major: [1, 8]}
  - {position: 1513, intensity: 0.4, width: average, fwhm: 37, window: [1509, 1517], rule: default-window}
  - {position: 1708, intensity: 20, width: average, fwhm: 16, window: [1704, 1712], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1761, intensity: 1.6, width: average, fwhm: 25, window: [1757, 1765], rule: default-window, major: [1, 6]}
  - {position: 1778, intensity: 1.1, width: average, fwhm: 18, shape: shoulder, window: [1774, 1782], rule: default-window}
  - {position: 2552, intensity: 1.4, width: average, fwhm: 40, window: [2548, 2556], rule: default-window}
  - {position: 2624, intensity: 2, width: average, fwhm: 29, window: [2620, 2628], rule: default-window, major: [1, 6]}
  - {position: 2676, intensity: 1.8, width: average, fwhm: 44, window: [2672, 2680], rule: default-window, major: [1, 6]}
  - {position: 2782, intensity: 1.7, width: average, fwhm: 32, shape: poorly-formed, window: [2774, 2790], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 2904, intensity: 3.1, width: broad, fwhm: 77, shape: shoulder, window: [2894, 2914], rule: default-window}
  - {position: 2923, intensity: 3.3, width: average, fwhm: 69, window: [2919, 2927], rule: default-window, major: [1, 7]}
  - {position: 2976, intensity: 3.2, width: average, fwhm: 17, shape: shoulder, window: [2972, 2980], rule: default-window}
  - {position: 3005, intensity: 3.3, width: broad, fwhm: 240, window: [2995, 3015], rule: default-window, major: [1, 7]}
- name: acetonitrile
  phase: condensed
  structure: CC#N
  functionalities: [NITRILE]
  source: 'Myers, Tonkyn, Danby, Taubman, Bernacki, Birnbaum, Sharpe and Johnson, Appl. Spectrosc. 72, 535 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 749, intensity: 1.7, width: average, fwhm: 18, window: [745, 753], rule: default-window, major: [1, 6]}
  - {position: 918, intensity: 4.3, width: sharp, fwhm: 8, window: [914, 922], rule: default-window, major: [1, 8]}
  - {position: 1039, intensity: 5.3, width: average, fwhm: 22, window: [1035, 1043], rule: default-window, major: [1, 9]}
  - {position: 1376, intensity: 10.3, width: average, fwhm: 19, window: [1372, 1380], rule: default-window, major: [1, 14], minor: [1, 2]}
  - {position: 1416, intensity: 6.9, width: average, fwhm: 25, shape: shoulder, window: [1412, 1420], rule: default-window}
  - {position: 1444, intensity: 8.4, width: average, fwhm: 64, window: [1440, 1448], rule: default-window, major: [1, 12]}
  - {position: 2204, intensity: 0.4, width: sharp, fwhm: 9, window: [2200, 2208], rule: default-window}
  - {position: 2253, intensity: 20, width: sharp, fwhm: 10, origin: NITRILE C≡N stretch, window: [2248, 2263], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [2213, 2293], rule: essential-band}}
  - {position: 2293, intensity: 4.9, width: sharp, fwhm: 13, window: [2289, 2297], rule: default-window, major: [1, 9]}
  - {position: 2410, intensity: 0.6, width: average, fwhm: 33, window: [2406, 2414], rule: default-window}
  - {position: 2628, intensity: 0.6, width: sharp, fwhm: 12, window: [2624, 2632], rule: default-window}
  - {position: 2944, intensity: 3.2, width: sharp, fwhm: 15, window: [2940, 2948], rule: default-window, major: [1, 7]}
  - {position: 3003, intensity: 3.3, width: average, fwhm: 66, window: [2999, 3007], rule: default-window, major: [1, 7]}
  - {position: 3023, intensity: 0.9, width: broad, fwhm: 366, window: [3013, 3033], rule: default-window}
  - {position: 3164, intensity: 2.2, width: sharp, fwhm: 11, window: [3160, 3168], rule: default-window, major: [1, 6]}
  - {position: 3201, intensity: 0.7, width: sharp, fwhm: 14, window: [3197, 3205], rule: default-window}
- name: 1-butanol
  phase: condensed
  structure: CCCCO
  functionalities: [ALCOHOL-PRIMARY]
  source: 'Wang, Tan, Jing and Liu, Appl. Opt. 57, 3003 (2018), through refractiveindex.info; liquid'
  bands:
  - {position: 540, intensity: 1.5, width: sharp, fwhm: 13, window: [536, 544], rule: default-window, major: [1, 6]}
  - {position: 557, intensity: 1.3, width: average, fwhm: 19, window: [553, 561], rule: default-window}
  - {position: 646, intensity: 1.6, width: average, fwhm: 40, shape: split, window: [642, 650], rule: default-window, major: [1, 6]}
  - {position: 655, intensity: 1.6, width: sharp, fwhm: 9, shape: split, window: [651, 659], rule: default-window, major: [1, 6]}
  - {position: 694, intensity: 1.8, width: average, fwhm: 29, window: [690, 698], rule: default-window, major: [1, 6]}
  - {position: 731, intensity: 2.2, width: average, fwhm: 43, window: [727, 735], rule: default-window, major: [1, 6]}
  - {position: 849, intensity: 1.5, width: average, fwhm: 24, window: [845, 853], rule: default-window, major: [1, 6]}
  - {position: 955, intensity: 2.3, width: average, fwhm: 23, window: [951, 959], rule: default-window, major: [1, 6]}
  - {position: 990, intensity: 1.7, width: average, fwhm: 19, shape: shoulder, window: [986, 994], rule: default-window}
  - {position: 1042, intensity: 7.2, width: average, fwhm: 18, shape: poorly-formed, window: [1034, 1050], rule: default-window + poorly-formed, major: [1, 11]}
  - {position: 1072, intensity: 9.5, width: average, fwhm: 61, origin: ALCOHOL-PRIMARY C-O stretch, window: [1066, 1078], rule: polar-shift, major: [1, 14], minor: [1, 2]}
  - {position: 1111, intensity: 2.4, width: average, fwhm: 20, shape: poorly-formed, window: [1103, 1119], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1296, intensity: 1.1, width: sharp, fwhm: 13, shape: poorly-formed, window: [1288, 1304], rule: default-window + poorly-formed}
  - {position: 1320, intensity: 1.3, width: average, fwhm: 21, shape: shoulder, window: [1316, 1324], rule: default-window}
  - {position: 1379, intensity: 3.4, width: average, fwhm: 29, origin: ALCOHOL-PRIMARY O-H in-plane bend, window: [1364, 1409], widths: [average, broad], rule: polar-shift, major: [1, 7]}
  - {position: 1434, intensity: 3.1, width: average, fwhm: 22, shape: shoulder, window: [1430, 1438], rule: default-window}
  - {position: 1464, intensity: 5.1, width: average, fwhm: 61, window: [1460, 1468], rule: default-window, major: [1, 9]}
  - {position: 2724, intensity: 1.2, width: average, fwhm: 29, shape: shoulder, window: [2720, 2728], rule: default-window}
  - {position: 2770, intensity: 1.7, width: sharp, fwhm: 11, shape: poorly-formed, window: [2762, 2778], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 2800, intensity: 2.5, width: average, fwhm: 19, shape: shoulder, window: [2796, 2804], rule: default-window}
  - {position: 2874, intensity: 13.8, width: average, fwhm: 30, window: [2870, 2878], rule: default-window, major: [1, 18], minor: [1, 6]}
  - {position: 2946, intensity: 20, width: broad, fwhm: 82, shape: poorly-formed, window: [2932, 2960], rule: default-window + poorly-formed, major: [1, 20], minor: [1, 12]}
  - {position: 2962, intensity: 18.5, width: average, fwhm: 27, shape: shoulder, window: [2958, 2966], rule: default-window}
  - {position: 3063, intensity: 2.6, width: average, fwhm: 27, window: [3059, 3067], rule: default-window, major: [1, 7]}
  - {position: 3132, intensity: 3.6, width: average, fwhm: 35, shape: shoulder, window: [3128, 3136], rule: default-window}
  - {position: 3170, intensity: 6.1, width: average, fwhm: 19, shape: shoulder, window: [3166, 3174], rule: default-window}
  - {position: 3327, intensity: 16, width: broad, fwhm: 249, origin: ALCOHOL-PRIMARY O-H stretch, window: [3277, 3527], widths: [average, broad], rule: polar-shift, major: [1, 20], minor: [1, 8], essential: {window: [3077, 3577], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
  - {position: 3418, intensity: 11.3, width: average, fwhm: 44, shape: shoulder, window: [3414, 3422], rule: default-window}
  - {position: 3510, intensity: 2.8, width: sharp, fwhm: 15, shape: poorly-formed, window: [3502, 3518], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 3548, intensity: 2, width: average, fwhm: 26, shape: shoulder, window: [3544, 3552], rule: default-window}
- name: carbon disulfide
  phase: condensed
  structure: S=C=S
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 651, intensity: 0.2, width: average, fwhm: 33, window: [647, 655], rule: default-window}
  - {position: 856, intensity: 0.8, width: average, fwhm: 34, window: [852, 860], rule: default-window}
  - {position: 1450, intensity: 18.3, width: average, fwhm: 20, shape: shoulder, window: [1446, 1454], rule: default-window}
  - {position: 1494, intensity: 19.3, width: broad, fwhm: 147, shape: poorly-formed, window: [1480, 1508], rule: default-window + poorly-formed, major: [1, 20], minor: [1, 11]}
  - {position: 1544, intensity: 18.6, width: sharp, fwhm: 13, shape: shoulder, window: [1540, 1548], rule: default-window}
  - {position: 1566, intensity: 17.4, width: average, fwhm: 36, shape: shoulder, window: [1562, 1570], rule: default-window}
  - {position: 2155, intensity: 20, width: average, fwhm: 46, window: [2151, 2159], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 2184, intensity: 10.8, width: sharp, fwhm: 12, shape: shoulder, window: [2180, 2188], rule: default-window}
  - {position: 2198, intensity: 5, width: sharp, fwhm: 6, shape: shoulder, window: [2194, 2202], rule: default-window}
  - {position: 2297, intensity: 4.9, width: average, fwhm: 20, window: [2293, 2301], rule: default-window, major: [1, 9]}
  - {position: 2361, intensity: 0.2, width: sharp, fwhm: 6, window: [2357, 2365], rule: default-window}
  - {position: 2799, intensity: 0.4, width: average, fwhm: 24, window: [2795, 2803], rule: default-window}
- name: carbon tetrachloride
  phase: condensed
  structure: ClC(Cl)(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST Chemistry WebBook (COBLENTZ); solution
  bands:
  - {position: 453, intensity: 2.6, width: sharp, fwhm: 12, shape: poorly-formed, window: [445, 461], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 479, intensity: 3.3, width: average, fwhm: 48, window: [475, 483], rule: default-window, major: [1, 7]}
  - {position: 535, intensity: 0.9, width: sharp, fwhm: 13, window: [531, 539], rule: default-window}
  - {position: 632, intensity: 2.6, width: sharp, fwhm: 15, window: [628, 636], rule: default-window, major: [1, 7]}
  - {position: 778, intensity: 20, width: broad, fwhm: 125, shape: poorly-formed, origin: CHLORO-ALPHA-DI CCl2 stretch, window: [764, 792], rule: polar-shift + poorly-formed, major: [1, 20], minor: [1, 12], essential: {window: [728, 828], rule: essential-band}}
  - {position: 876, intensity: 2.2, width: sharp, fwhm: 13, shape: shoulder, window: [872, 880], rule: default-window}
  - {position: 982, intensity: 7.4, width: sharp, fwhm: 15, window: [978, 986], rule: default-window, major: [1, 11]}
  - {position: 1008, intensity: 8.1, width: average, fwhm: 27, window: [1004, 1012], rule: default-window, major: [1, 12]}
  - {position: 1070, intensity: 1.7, width: average, fwhm: 28, window: [1066, 1074], rule: default-window, major: [1, 6]}
  - {position: 1113, intensity: 1.2, width: average, fwhm: 23, window: [1109, 1117], rule: default-window}
  - {position: 1222, intensity: 6, width: average, fwhm: 21, window: [1218, 1226], rule: default-window, major: [1, 10]}
  - {position: 1256, intensity: 7.7, width: average, fwhm: 33, window: [1252, 1260], rule: default-window, major: [1, 12]}
  - {position: 1858, intensity: 0.3, width: average, fwhm: 66, window: [1854, 1862], rule: default-window}
  - {position: 2010, intensity: 0.2, width: average, fwhm: 61, window: [2006, 2014], rule: default-window}
- name: cyclohexane
  phase: condensed
  structure: C1CCCCC1
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 862, intensity: 0.7, width: sharp, fwhm: 9, window: [858, 866], rule: default-window}
  - {position: 904, intensity: 0.8, width: sharp, fwhm: 7, window: [900, 908], rule: default-window}
  - {position: 1257, intensity: 0.4, width: average, fwhm: 22, window: [1253, 1261], rule: default-window}
  - {position: 1454, intensity: 4.1, width: sharp, fwhm: 10, window: [1450, 1458], rule: default-window, major: [1, 8]}
  - {position: 2660, intensity: 0.6, width: sharp, fwhm: 11, window: [2656, 2664], rule: default-window}
  - {position: 2792, intensity: 0.5, width: average, fwhm: 18, window: [2788, 2796], rule: default-window}
  - {position: 2857, intensity: 11.2, width: sharp, fwhm: 12, window: [2853, 2861], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 2929, intensity: 20, width: average, fwhm: 22, window: [2925, 2933], rule: default-window, major: [1, 20], minor: [1, 12]}
- name: diethyl ether
  phase: condensed
  structure: CCOCC
  functionalities: [ETHER-SATURATED]
  source: Coblentz Society; solution
  bands:
  - {position: 438, intensity: 0.3, width: sharp, fwhm: 13, window: [434, 442], rule: default-window}
  - {position: 792, intensity: 0.8, width: sharp, fwhm: 12, window: [788, 796], rule: default-window}
  - {position: 843, intensity: 1.9, width: average, fwhm: 18, window: [839, 847], rule: default-window, major: [1, 6]}
  - {position: 915, intensity: 0.6, width: sharp, fwhm: 10, window: [911, 919], rule: default-window}
  - {position: 934, intensity: 1.1, width: sharp, fwhm: 14, window: [930, 938], rule: default-window}
  - {position: 1022, intensity: 2, width: sharp, fwhm: 8, shape: poorly-formed, window: [1014, 1030], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1042, intensity: 3, width: sharp, fwhm: 12, window: [1038, 1046], rule: default-window, major: [1, 7]}
  - {position: 1074, intensity: 5.9, width: sharp, fwhm: 14, window: [1070, 1078], rule: default-window, major: [1, 10]}
  - {position: 1117, intensity: 19.8, width: average, fwhm: 29, shape: poorly-formed, origin: ETHER-SATURATED C-O-C stretch, window: [1101, 1127], rule: polar-shift + poorly-formed, major: [1, 20], minor: [1, 12], essential: {window: [1067, 1167], rule: essential-band}}
  - {position: 1145, intensity: 9.3, width: sharp, fwhm: 8, shape: poorly-formed, window: [1137, 1153], rule: default-window + poorly-formed, major: [1, 13]}
  - {position: 1180, intensity: 3.9, width: sharp, fwhm: 14, shape: shoulder, window: [1176, 1184], rule: default-window}
  - {position: 1276, intensity: 1.3, width: sharp, fwhm: 8, shape: poorly-formed, window: [1268, 1284], rule: default-window + poorly-formed}
  - {position: 1295, intensity: 1.7, width: average, fwhm: 33, window: [1291, 1299], rule: default-window, major: [1, 6]}
  - {position: 1350, intensity: 5, width: sharp, fwhm: 8, window: [1346, 1354], rule: default-window, major: [1, 9]}
  - {position: 1381, intensity: 7.9, width: sharp, fwhm: 14, window: [1377, 1385], rule: default-window, major: [1, 12]}
  - {position: 1413, intensity: 1.3, width: sharp, fwhm: 11, window: [1409, 1417], rule: default-window}
  - {position: 1443, intensity: 3.4, width: sharp, fwhm: 14, shape: split, window: [1439, 1447], rule: default-window, major: [1, 7]}
  - {position: 1456, intensity: 2.2, width: sharp, fwhm: 6, shape: split, window: [1452, 1460], rule: default-window, major: [1, 6]}
  - {position: 1489, intensity: 1.7, width: sharp, fwhm: 14, window: [1485, 1493], rule: default-window, major: [1, 6]}
  - {position: 1962, intensity: 0.4, width: average, fwhm: 33, window: [1958, 1966], rule: default-window}
  - {position: 2608, intensity: 0.4, width: average, fwhm: 36, window: [2604, 2612], rule: default-window}
  - {position: 2697, intensity: 0.9, width: sharp, fwhm: 12, window: [2693, 2701], rule: default-window}
  - {position: 2777, intensity: 2.2, width: sharp, fwhm: 10, window: [2773, 2781], rule: default-window, major: [1, 6]}
  - {position: 2806, intensity: 3.6, width: average, fwhm: 23, window: [2802, 2810], rule: default-window, major: [1, 8]}
  - {position: 2863, intensity: 20, width: average, fwhm: 32, window: [2859, 2867], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 2902, intensity: 6.1, width: sharp, fwhm: 13, shape: shoulder, window: [2898, 2906], rule: default-window}
  - {position: 2935, intensity: 7.1, width: average, fwhm: 20, window: [2931, 2939], rule: default-window, major: [1, 11]}
  - {position: 2978, intensity: 20, width: sharp, fwhm: 14, window: [2974, 2982], rule: default-window, major: [1, 20], minor: [1, 12]}
- name: dimethyl sulfoxide
  phase: condensed
  structure: CS(C)=O
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 666, intensity: 2.2, width: average, fwhm: 17, window: [662, 670], rule: default-window, major: [1, 6]}
  - {position: 696, intensity: 4.4, width: sharp, fwhm: 15, window: [692, 700], rule: default-window, major: [1, 8]}
  - {position: 896, intensity: 0.7, width: sharp, fwhm: 14, window: [892, 900], rule: default-window}
  - {position: 931, intensity: 2.7, width: sharp, fwhm: 11, shape: poorly-formed, window: [923, 939], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 954, intensity: 5.3, width: average, fwhm: 18, window: [950, 958], rule: default-window, major: [1, 9]}
  - {position: 1016, intensity: 9.1, width: average, fwhm: 22, shape: shoulder, window: [1012, 1020], rule: default-window}
  - {position: 1054, intensity: 20, width: average, fwhm: 53, window: [1050, 1058], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1310, intensity: 2.9, width: average, fwhm: 17, window: [1306, 1314], rule: default-window, major: [1, 7]}
  - {position: 1334, intensity: 1.2, width: average, fwhm: 16, shape: shoulder, window: [1330, 1338], rule: default-window}
  - {position: 1408, intensity: 4.4, width: sharp, fwhm: 16, shape: poorly-formed, window: [1400, 1416], rule: default-window + poorly-formed, major: [1, 8]}
  - {position: 1436, intensity: 5.5, width: average, fwhm: 21, window: [1432, 1440], rule: default-window, major: [1, 10]}
  - {position: 1648, intensity: 0.3, width: broad, fwhm: 118, window: [1638, 1658], rule: default-window}
  - {position: 1994, intensity: 0.3, width: broad, fwhm: 77, window: [1984, 2004], rule: default-window}
  - {position: 2089, intensity: 0.2, width: average, fwhm: 64, window: [2085, 2093], rule: default-window}
  - {position: 2912, intensity: 3.5, width: average, fwhm: 20, window: [2908, 2916], rule: default-window, major: [1, 8]}
  - {position: 2993, intensity: 3.9, width: average, fwhm: 38, window: [2989, 2997], rule: default-window, major: [1, 8]}
  - {position: 3443, intensity: 0.6, width: broad, fwhm: 233, window: [3433, 3453], rule: default-window}
- name: 'N,N-dimethylformamide'
  phase: condensed
  structure: CN(C)C=O
  functionalities: [AMIDE-TERTIARY-SATURATED]
  source: NIST Chemistry WebBook (COBLENTZ); liquid
  bands:
  - {position: 658, intensity: 2.5, width: sharp, fwhm: 9, window: [654, 662], rule: default-window, major: [1, 7]}
  - {position: 863, intensity: 0.4, width: sharp, fwhm: 8, window: [859, 867], rule: default-window}
  - {position: 1062, intensity: 1.5, width: sharp, fwhm: 8, window: [1058, 1066], rule: default-window, major: [1, 6]}
  - {position: 1091, intensity: 6.2, width: average, fwhm: 19, window: [1087, 1095], rule: default-window, major: [1, 10]}
  - {position: 1256, intensity: 2.6, width: average, fwhm: 17, window: [1252, 1260], rule: default-window, major: [1, 7]}
  - {position: 1387, intensity: 8, width: average, fwhm: 18, window: [1383, 1391], rule: default-window, major: [1, 12]}
  - {position: 1406, intensity: 3.6, width: sharp, fwhm: 7, shape: poorly-formed, window: [1398, 1414], rule: default-window + poorly-formed, major: [1, 8]}
  - {position: 1439, intensity: 2.5, width: average, fwhm: 18, window: [1435, 1443], rule: default-window, major: [1, 7]}
  - {position: 1460, intensity: 1.6, width: average, fwhm: 16, shape: shoulder, window: [1456, 1464], rule: default-window}
  - {position: 1505, intensity: 2.1, width: average, fwhm: 35, window: [1501, 1509], rule: default-window, major: [1, 6]}
  - {position: 1679, intensity: 20, width: average, fwhm: 37, origin: AMIDE-TERTIARY-SATURATED amide I, window: [1654, 1694], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [1619, 1739], rule: essential-band}}
  - {position: 1690, intensity: 17, width: sharp, fwhm: 9, shape: shoulder, window: [1686, 1694], rule: default-window}
  - {position: 1730, intensity: 1.7, width: sharp, fwhm: 13, shape: shoulder, window: [1726, 1734], rule: default-window}
  - {position: 1748, intensity: 1.1, width: sharp, fwhm: 15, shape: shoulder, window: [1744, 1752], rule: default-window}
  - {position: 2861, intensity: 2, width: average, fwhm: 34, window: [2857, 2865], rule: default-window, major: [1, 6]}
  - {position: 2935, intensity: 2.7, width: broad, fwhm: 77, window: [2925, 2945], rule: default-window, major: [1, 7]}
  - {position: 3078, intensity: 0.4, width: average, fwhm: 37, window: [3074, 3082], rule: default-window}
  - {position: 3337, intensity: 0.3, width: average, fwhm: 61, window: [3333, 3341], rule: default-window}
  - {position: 3478, intensity: 0.2, width: broad, fwhm: 105, window: [3468, 3488], rule: default-window}
- name: '1,4-dioxane'
  phase: condensed
  structure: C1COCCO1
  functionalities: [ETHER-SATURATED]
  source: NIST Chemistry WebBook (COBLENTZ); solution
  bands:
  - {position: 615, intensity: 2.9, width: sharp, fwhm: 11, window: [611, 619], rule: default-window, major: [1, 7]}
  - {position: 873, intensity: 19.9, width: sharp, fwhm: 10, window: [869, 877], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 884, intensity: 9.7, width: sharp, fwhm: 3, shape: poorly-formed, window: [876, 892], rule: default-window + poorly-formed, major: [1, 14], minor: [1, 2]}
  - {position: 1046, intensity: 2.9, width: sharp, fwhm: 10, window: [1042, 1050], rule: default-window, major: [1, 7]}
  - {position: 1080, intensity: 5, width: sharp, fwhm: 9, window: [1076, 1084], rule: default-window, major: [1, 9]}
  - {position: 1121, intensity: 20, width: average, fwhm: 20, shape: poorly-formed, origin: ETHER-SATURATED C-O-C stretch, window: [1105, 1131], rule: polar-shift + poorly-formed, major: [1, 20], minor: [1, 12], essential: {window: [1071, 1171], rule: essential-band}}
  - {position: 1251, intensity: 9.1, width: sharp, fwhm: 9, window: [1247, 1255], rule: default-window, major: [1, 13]}
  - {position: 1287, intensity: 2.9, width: sharp, fwhm: 13, window: [1283, 1291], rule: default-window, major: [1, 7]}
  - {position: 1322, intensity: 0.4, width: sharp, fwhm: 8, window: [1318, 1326], rule: default-window}
  - {position: 1364, intensity: 2.4, width: sharp, fwhm: 10, window: [1360, 1368], rule: default-window, major: [1, 6]}
  - {position: 1444, intensity: 2.8, width: sharp, fwhm: 4, shape: shoulder, window: [1440, 1448], rule: default-window}
  - {position: 1452, intensity: 3.7, width: average, fwhm: 18, window: [1448, 1456], rule: default-window, major: [1, 8]}
  - {position: 1735, intensity: 1, width: average, fwhm: 20, window: [1731, 1739], rule: default-window}
  - {position: 1901, intensity: 0.2, width: sharp, fwhm: 11, window: [1897, 1905], rule: default-window}
  - {position: 1960, intensity: 0.4, width: sharp, fwhm: 14, window: [1956, 1964], rule: default-window}
  - {position: 1987, intensity: 0.6, width: average, fwhm: 16, window: [1983, 1991], rule: default-window}
  - {position: 2693, intensity: 0.9, width: average, fwhm: 28, window: [2689, 2697], rule: default-window}
  - {position: 2751, intensity: 1, width: average, fwhm: 27, window: [2747, 2755], rule: default-window}
  - {position: 2836, intensity: 6.2, width: sharp, fwhm: 9, shape: shoulder, window: [2832, 2840], rule: default-window}
  - {position: 2849, intensity: 12.2, width: average, fwhm: 26, window: [2845, 2853], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 2884, intensity: 6.8, width: sharp, fwhm: 16, window: [2880, 2888], rule: default-window, major: [1, 11]}
  - {position: 2910, intensity: 7.6, width: sharp, fwhm: 15, window: [2906, 2914], rule: default-window, major: [1, 12]}
  - {position: 2922, intensity: 4.6, width: sharp, fwhm: 6, shape: shoulder, window: [2918, 2926], rule: default-window}
  - {position: 2944, intensity: 6, width: sharp, fwhm: 6, shape: shoulder, window: [2940, 2948], rule: default-window}
  - {position: 2956, intensity: 11, width: average, fwhm: 23, window: [2952, 2960], rule: default-window, major: [1, 15], minor: [1, 3]}
  - {position: 2974, intensity: 5.2, width: sharp, fwhm: 10, shape: shoulder, window: [2970, 2978], rule: default-window}
  - {position: 3507, intensity: 0.3, width: broad, fwhm: 177, window: [3497, 3517], rule: default-window}
- name: ethylene glycol
  phase: condensed
  structure: OCCO
  functionalities: [ALCOHOL-PRIMARY]
  source: Coblentz Society; liquid
  bands:
  - {position: 521, intensity: 0.7, width: average, fwhm: 39, window: [517, 525], rule: default-window}
  - {position: 638, intensity: 0.5, width: broad, fwhm: 206, window: [628, 648], rule: default-window}
  - {position: 865, intensity: 3, width: sharp, fwhm: 7, shape: poorly-formed, window: [857, 873], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 883, intensity: 4.4, width: average, fwhm: 35, window: [879, 887], rule: default-window, major: [1, 8]}
  - {position: 1041, intensity: 9.1, width: average, fwhm: 34, origin: ALCOHOL-PRIMARY C-O stretch, window: [1035, 1047], rule: polar-shift, major: [1, 13]}
  - {position: 1086, intensity: 9.4, width: average, fwhm: 34, window: [1082, 1090], rule: default-window, major: [1, 13]}
  - {position: 1204, intensity: 1.2, width: average, fwhm: 36, window: [1200, 1208], rule: default-window}
  - {position: 1256, intensity: 1, width: average, fwhm: 40, window: [1252, 1260], rule: default-window}
  - {position: 1337, intensity: 1.8, width: sharp, fwhm: 15, shape: poorly-formed, window: [1329, 1345], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 1368, intensity: 2.2, width: average, fwhm: 22, shape: shoulder, window: [1364, 1372], rule: default-window}
  - {position: 1400, intensity: 2.5, width: broad, fwhm: 133, origin: ALCOHOL-PRIMARY O-H in-plane bend, window: [1385, 1430], widths: [average, broad], rule: polar-shift, major: [1, 7]}
  - {position: 1458, intensity: 2.4, width: average, fwhm: 22, window: [1454, 1462], rule: default-window, major: [1, 6]}
  - {position: 1655, intensity: 1.3, width: average, fwhm: 65, window: [1651, 1659], rule: default-window}
  - {position: 2881, intensity: 5.2, width: average, fwhm: 31, window: [2877, 2885], rule: default-window, major: [1, 9]}
  - {position: 2946, intensity: 6.1, width: broad, fwhm: 82, window: [2936, 2956], rule: default-window, major: [1, 10]}
  - {position: 3369, intensity: 20, width: broad, fwhm: 317, origin: ALCOHOL-PRIMARY O-H stretch, window: [3319, 3569], widths: [average, broad], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [3119, 3619], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
- name: glycerol
  phase: condensed
  structure: OCC(O)CO
  functionalities: [ALCOHOL-PRIMARY, ALCOHOL-SECONDARY]
  source: Coblentz Society; liquid
  bands:
  - {position: 487, intensity: 0.6, width: average, fwhm: 26, window: [483, 491], rule: default-window}
  - {position: 564, intensity: 1.5, width: average, fwhm: 43, window: [560, 568], rule: default-window, major: [1, 6]}
  - {position: 672, intensity: 1.8, width: broad, fwhm: 75, origin: ALCOHOL-PRIMARY O-H out-of-plane bend, window: [622, 692], widths: [broad, broad], rule: polar-shift, major: [1, 6]}
  - {position: 855, intensity: 2.2, width: average, fwhm: 29, window: [851, 859], rule: default-window, major: [1, 6]}
  - {position: 864, intensity: 1.9, width: sharp, fwhm: 11, shape: shoulder, window: [860, 868], rule: default-window}
  - {position: 922, intensity: 3, width: average, fwhm: 26, window: [918, 926], rule: default-window, major: [1, 7]}
  - {position: 970, intensity: 2.5, width: sharp, fwhm: 13, shape: shoulder, window: [966, 974], rule: default-window}
  - {position: 990, intensity: 5.1, width: average, fwhm: 24, window: [986, 994], rule: default-window, major: [1, 9]}
  - {position: 1038, intensity: 13.6, width: average, fwhm: 52, origin: ALCOHOL-PRIMARY C-O stretch, window: [1032, 1044], rule: polar-shift, major: [1, 18], minor: [1, 6]}
  - {position: 1108, intensity: 8.7, width: average, fwhm: 30, origin: ALCOHOL-SECONDARY C-O stretch, window: [1102, 1114], rule: polar-shift, major: [1, 13]}
  - {position: 1196, intensity: 2, width: average, fwhm: 45, shape: shoulder, window: [1192, 1200], rule: default-window}
  - {position: 1210, intensity: 2.3, width: average, fwhm: 66, window: [1206, 1214], rule: default-window, major: [1, 6]}
  - {position: 1332, intensity: 3, width: average, fwhm: 44, shape: poorly-formed, origin: ALCOHOL-SECONDARY O-H in-plane bend, window: [1313, 1366], widths: [average, broad], rule: polar-shift + poorly-formed, major: [1, 7]}
  - {position: 1410, intensity: 4.2, width: broad, fwhm: 192, origin: ALCOHOL-PRIMARY O-H in-plane bend, window: [1395, 1440], widths: [average, broad], rule: polar-shift, major: [1, 8]}
  - {position: 1457, intensity: 3.5, width: average, fwhm: 20, shape: poorly-formed, window: [1449, 1465], rule: default-window + poorly-formed, major: [1, 8]}
  - {position: 1468, intensity: 3.1, width: average, fwhm: 36, shape: shoulder, window: [1464, 1472], rule: default-window}
  - {position: 1652, intensity: 0.7, width: average, fwhm: 60, window: [1648, 1656], rule: default-window}
  - {position: 2879, intensity: 7.5, width: average, fwhm: 30, shape: poorly-formed, window: [2871, 2887], rule: default-window + poorly-formed, major: [1, 12]}
  - {position: 2935, intensity: 8.3, width: average, fwhm: 73, window: [2931, 2939], rule: default-window, major: [1, 12]}
  - {position: 3360, intensity: 20, width: broad, fwhm: 380, origin: ALCOHOL-PRIMARY O-H stretch, window: [3310, 3560], widths: [average, broad], rule: polar-shift, major: [1, 20], minor: [1, 12], essential: {window: [3110, 3610], rule: essential-band}, alternative: {window: [3600, 3700], widths: [sharp, average], rule: alternative-band}}
- name: pyridine
  phase: condensed
  structure: c1ccncc1
  source: NIST Chemistry WebBook (COBLENTZ); solution
  bands:
  - {position: 405, intensity: 2.9, width: sharp, fwhm: 6, window: [401, 409], rule: default-window, major: [1, 7]}
  - {position: 600, intensity: 4.2, width: sharp, fwhm: 7, window: [596, 604], rule: default-window, major: [1, 8]}
  - {position: 653, intensity: 1.2, width: sharp, fwhm: 8, window: [649, 657], rule: default-window}
  - {position: 676, intensity: 2.2, width: sharp, fwhm: 5, shape: poorly-formed, window: [668, 684], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 699, intensity: 20, width: sharp, fwhm: 16, window: [695, 703], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 741, intensity: 11.9, width: sharp, fwhm: 9, window: [737, 745], rule: default-window, major: [1, 16], minor: [1, 4]}
  - {position: 868, intensity: 0.6, width: average, fwhm: 41, window: [864, 872], rule: default-window}
  - {position: 929, intensity: 0.4, width: average, fwhm: 21, window: [925, 933], rule: default-window}
  - {position: 989, intensity: 6, width: sharp, fwhm: 7, window: [985, 993], rule: default-window, major: [1, 10]}
  - {position: 1026, intensity: 8.4, width: sharp, fwhm: 8, window: [1022, 1030], rule: default-window, major: [1, 12]}
  - {position: 1066, intensity: 4.5, width: sharp, fwhm: 10, window: [1062, 1070], rule: default-window, major: [1, 9]}
  - {position: 1141, intensity: 4, width: sharp, fwhm: 9, window: [1137, 1145], rule: default-window, major: [1, 8]}
  - {position: 1212, intensity: 4.8, width: sharp, fwhm: 9, window: [1208, 1216], rule: default-window, major: [1, 9]}
  - {position: 1364, intensity: 0.5, width: sharp, fwhm: 12, window: [1360, 1368], rule: default-window}
  - {position: 1436, intensity: 19.8, width: sharp, fwhm: 9, window: [1432, 1440], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 1480, intensity: 4.8, width: sharp, fwhm: 6, window: [1476, 1484], rule: default-window, major: [1, 9]}
  - {position: 1579, intensity: 16.1, width: sharp, fwhm: 12, window: [1575, 1583], rule: default-window, major: [1, 20], minor: [1, 8]}
  - {position: 1597, intensity: 5.4, width: sharp, fwhm: 9, window: [1593, 1601], rule: default-window, major: [1, 9]}
  - {position: 1632, intensity: 0.9, width: sharp, fwhm: 12, window: [1628, 1636], rule: default-window}
  - {position: 1681, intensity: 0.5, width: sharp, fwhm: 11, window: [1677, 1685], rule: default-window}
  - {position: 1863, intensity: 0.6, width: average, fwhm: 24, window: [1859, 1867], rule: default-window}
  - {position: 1915, intensity: 1.1, width: average, fwhm: 22, window: [1911, 1919], rule: default-window}
  - {position: 1977, intensity: 0.6, width: average, fwhm: 25, window: [1973, 1981], rule: default-window}
  - {position: 2911, intensity: 0.4, width: sharp, fwhm: 12, window: [2907, 2915], rule: default-window}
  - {position: 3004, intensity: 4.8, width: sharp, fwhm: 10, window: [3000, 3008], rule: default-window, major: [1, 9]}
  - {position: 3028, intensity: 5.3, width: average, fwhm: 26, window: [3024, 3032], rule: default-window, major: [1, 9]}
  - {position: 3038, intensity: 4.6, width: sharp, fwhm: 6, shape: shoulder, window: [3034, 3042], rule: default-window}
  - {position: 3056, intensity: 3.2, width: sharp, fwhm: 10, shape: shoulder, window: [3052, 3060], rule: default-window}
  - {position: 3082, intensity: 7.6, width: average, fwhm: 17, window: [3078, 3086], rule: default-window, major: [1, 12]}
  - {position: 3148, intensity: 0.4, width: average, fwhm: 18, window: [3144, 3152], rule: default-window}
- name: triethylamine
  phase: condensed
  structure: CCN(CC)CC
  functionalities: [AMINE-TERTIARY-SATURATED]
  source: Coblentz Society; solution
  bands:
  - {position: 530, intensity: 0.3, width: sharp, fwhm: 12, window: [526, 534], rule: default-window}
  - {position: 742, intensity: 1.5, width: average, fwhm: 20, window: [738, 746], rule: default-window, major: [1, 6]}
  - {position: 787, intensity: 0.5, width: sharp, fwhm: 10, window: [783, 791], rule: default-window}
  - {position: 806, intensity: 0.7, width: average, fwhm: 18, window: [802, 810], rule: default-window}
  - {position: 1002, intensity: 1.2, width: sharp, fwhm: 10, window: [998, 1006], rule: default-window}
  - {position: 1022, intensity: 0.5, width: sharp, fwhm: 11, window: [1018, 1026], rule: default-window}
  - {position: 1073, intensity: 4.9, width: sharp, fwhm: 16, window: [1069, 1077], rule: default-window, major: [1, 9]}
  - {position: 1086, intensity: 2.9, width: sharp, fwhm: 9, shape: poorly-formed, window: [1078, 1094], rule: default-window + poorly-formed, major: [1, 7]}
  - {position: 1096, intensity: 2.6, width: average, fwhm: 22, shape: shoulder, window: [1092, 1100], rule: default-window}
  - {position: 1138, intensity: 1.3, width: average, fwhm: 23, window: [1134, 1142], rule: default-window}
  - {position: 1206, intensity: 5, width: average, fwhm: 20, origin: AMINE-TERTIARY-SATURATED C-N stretch, window: [1198, 1212], rule: polar-shift, major: [1, 9]}
  - {position: 1294, intensity: 2.5, width: average, fwhm: 18, window: [1290, 1298], rule: default-window, major: [1, 7]}
  - {position: 1314, intensity: 1.3, width: sharp, fwhm: 10, shape: shoulder, window: [1310, 1318], rule: default-window}
  - {position: 1334, intensity: 1.3, width: sharp, fwhm: 10, shape: shoulder, window: [1330, 1338], rule: default-window}
  - {position: 1349, intensity: 1.9, width: sharp, fwhm: 6, shape: split, window: [1345, 1353], rule: default-window, major: [1, 6]}
  - {position: 1358, intensity: 2.1, width: sharp, fwhm: 6, shape: split, window: [1354, 1362], rule: default-window, major: [1, 6]}
  - {position: 1374, intensity: 4.8, width: sharp, fwhm: 7, shape: shoulder, window: [1370, 1378], rule: default-window}
  - {position: 1386, intensity: 6.5, width: average, fwhm: 23, window: [1382, 1390], rule: default-window, major: [1, 11]}
  - {position: 1453, intensity: 3.3, width: average, fwhm: 17, window: [1449, 1457], rule: default-window, major: [1, 7]}
  - {position: 1470, intensity: 3.6, width: average, fwhm: 21, window: [1466, 1474], rule: default-window, major: [1, 8]}
  - {position: 1690, intensity: 0.4, width: average, fwhm: 74, window: [1686, 1694], rule: default-window}
  - {position: 1746, intensity: 0.4, width: average, fwhm: 29, window: [1742, 1750], rule: default-window}
  - {position: 2500, intensity: 0.3, width: average, fwhm: 29, window: [2496, 2504], rule: default-window}
  - {position: 2727, intensity: 1.9, width: sharp, fwhm: 13, shape: poorly-formed, window: [2719, 2735], rule: default-window + poorly-formed, major: [1, 6]}
  - {position: 2756, intensity: 2.6, width: average, fwhm: 22, shape: shoulder, window: [2752, 2760], rule: default-window}
  - {position: 2807, intensity: 8.3, width: average, fwhm: 46, origin: AMINE-TERTIARY-SATURATED C-H stretch beside N, window: [2801, 2822], rule: polar-shift, major: [1, 12]}
  - {position: 2880, intensity: 6.2, width: sharp, fwhm: 15, window: [2876, 2884], rule: default-window, major: [1, 10]}
  - {position: 2902, intensity: 4.9, width: average, fwhm: 16, shape: shoulder, window: [2898, 2906], rule: default-window}
  - {position: 2937, intensity: 9.2, width: average, fwhm: 19, window: [2933, 2941], rule: default-window, major: [1, 13]}
  - {position: 2975, intensity: 20, width: average, fwhm: 26, window: [2971, 2979], rule: default-window, major: [1, 20], minor: [1, 12]}
- name: water
  phase: condensed
  structure: O
  source: 'Segelstein, The complex refractive index of water, master''s thesis (1981), through refractiveindex.info; liquid'
  bands:
  - {position: 670, intensity: 2.6, width: broad, fwhm: 291, window: [660, 680], rule: default-window, major: [1, 7]}
  - {position: 818, intensity: 1, width: sharp, fwhm: 10, shape: shoulder, window: [814, 822], rule: default-window}
  - {position: 1626, intensity: 3.1, width: average, fwhm: 63, shape: shoulder, window: [1622, 1630], rule: default-window}
  - {position: 1643, intensity: 3.6, width: broad, fwhm: 78, window: [1633, 1653], rule: default-window, major: [1, 8]}
  - {position: 2136, intensity: 0.3, width: broad, fwhm: 232, window: [2126, 2146], rule: default-window}
  - {position: 3396, intensity: 20, width: broad, fwhm: 361, window: [3386, 3406], rule: default-window, major: [1, 20], minor: [1, 12]}
  - {position: 3614, intensity: 6.2, width: average, fwhm: 43, shape: shoulder, window: [3610, 3618], rule: default-window}
  - {position: 3664, intensity: 2.8, width: average, fwhm: 23, shape: shoulder, window: [3660, 3668], rule: default-window}
