# Compound descriptions for 'expertir mixture'. Edit them freely. Positions are in cm⁻¹; intensities run to 20.
# A band is sought in its window, within the 'major' or 'minor' intensity limits; without limits it is not sought,
# unless it is a shoulder or under 1.5: the graded scoring seeks those anyway.
# Made by tools.mixtures.knowledge_bases from compounds.yaml; each compound names the source of its spectrum.
format: expertir-knowledge-base
version: 1
compounds:
- name: acetaldehyde
  phase: vapor
  structure: CC=O
  functionalities: [ALDEHYDE-SATURATED]
  source: Coblentz Society; vapor
  bands:
  - {position: 496, intensity: 2.4, width: average, fwhm: 18, window: [493, 499], rule: vapor-width, major: [1, 6]}
  - {position: 514, intensity: 2.2, width: sharp, fwhm: 2, shape: split, window: [512, 516], rule: vapor-width, major: [1, 6]}
  - {position: 524, intensity: 2.4, width: average, fwhm: 30, shape: split, window: [521, 527], rule: vapor-width, major: [1, 6]}
  - {position: 857, intensity: 0.4, width: sharp, fwhm: 12, window: [855, 859], rule: vapor-width}
  - {position: 870, intensity: 0.9, width: sharp, fwhm: 9, window: [868, 872], rule: vapor-width}
  - {position: 884, intensity: 0.7, width: sharp, fwhm: 10, window: [882, 886], rule: vapor-width}
  - {position: 910, intensity: 0.8, width: sharp, fwhm: 12, window: [908, 912], rule: vapor-width}
  - {position: 922, intensity: 0.8, width: sharp, fwhm: 5, window: [920, 924], rule: vapor-width}
  - {position: 931, intensity: 0.8, width: average, fwhm: 33, window: [928, 934], rule: vapor-width}
  - {position: 1105, intensity: 3.9, width: sharp, fwhm: 14, shape: poorly-formed, window: [1103, 1107], rule: vapor-width, major: [1, 8]}
  - {position: 1126, intensity: 4, width: average, fwhm: 27, window: [1123, 1129], rule: vapor-width, major: [1, 8]}
  - {position: 1343, intensity: 3.2, width: sharp, fwhm: 5, shape: split, window: [1341, 1345], rule: vapor-width, major: [1, 7]}
  - {position: 1353, intensity: 4.7, width: sharp, fwhm: 8, shape: split, window: [1351, 1355], rule: vapor-width, major: [1, 9]}
  - {position: 1370, intensity: 5.8, width: average, fwhm: 30, window: [1367, 1373], rule: vapor-width, major: [1, 10]}
  - {position: 1413, intensity: 4.6, width: average, fwhm: 33, window: [1410, 1416], rule: vapor-width, major: [1, 9]}
  - {position: 1444, intensity: 3.3, width: average, fwhm: 16, shape: poorly-formed, window: [1441, 1447], rule: vapor-width, major: [1, 7]}
  - {position: 1736, intensity: 20, width: average, fwhm: 62, window: [1726, 1746], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1706, 1766], rule: vapor-essential}}
  - {position: 1766, intensity: 17.1, width: average, fwhm: 18, shape: shoulder, window: [1763, 1769], rule: vapor-width}
  - {position: 1792, intensity: 5.7, width: sharp, fwhm: 13, shape: shoulder, window: [1790, 1794], rule: vapor-width}
  - {position: 2668, intensity: 3.1, width: average, fwhm: 16, shape: shoulder, window: [2665, 2671], rule: vapor-width}
  - {position: 2701, intensity: 7, width: average, fwhm: 17, window: [2698, 2704], rule: vapor-width, major: [1, 11]}
  - {position: 2730, intensity: 8.3, width: broad, fwhm: 133, window: [2705, 2755], rule: vapor-width, major: [1, 12]}
  - {position: 2791, intensity: 5.9, width: average, fwhm: 22, shape: poorly-formed, window: [2788, 2794], rule: vapor-width, major: [1, 10]}
  - {position: 2819, intensity: 6.5, width: average, fwhm: 18, window: [2816, 2822], rule: vapor-width, major: [1, 11]}
  - {position: 2834, intensity: 5.6, width: average, fwhm: 16, shape: shoulder, window: [2831, 2837], rule: vapor-width}
  - {position: 2941, intensity: 1.3, width: average, fwhm: 19, shape: poorly-formed, window: [2938, 2944], rule: vapor-width}
  - {position: 2966, intensity: 1.9, width: average, fwhm: 21, window: [2963, 2969], rule: vapor-width, major: [1, 6]}
  - {position: 2993, intensity: 1.7, width: average, fwhm: 30, shape: poorly-formed, window: [2990, 2996], rule: vapor-width, major: [1, 6]}
  - {position: 3022, intensity: 1.5, width: average, fwhm: 20, window: [3019, 3025], rule: vapor-width, major: [1, 6]}
  - {position: 3477, intensity: 0.7, width: average, fwhm: 62, window: [3467, 3487], rule: vapor-width}
- name: acetone
  phase: vapor
  structure: CC(C)=O
  functionalities: [KETONE-SATURATED]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 779, intensity: 0.2, width: average, fwhm: 45, window: [769, 789], rule: vapor-width}
  - {position: 900, intensity: 0.9, width: average, fwhm: 48, window: [890, 910], rule: vapor-width}
  - {position: 1092, intensity: 0.6, width: sharp, fwhm: 11, window: [1090, 1094], rule: vapor-width}
  - {position: 1109, intensity: 0.3, width: sharp, fwhm: 15, window: [1107, 1111], rule: vapor-width}
  - {position: 1204, intensity: 9.7, width: sharp, fwhm: 15, shape: shoulder, window: [1202, 1206], rule: vapor-width}
  - {position: 1217, intensity: 12.6, width: average, fwhm: 25, shape: split, window: [1214, 1220], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 1229, intensity: 10.9, width: sharp, fwhm: 10, shape: split, window: [1227, 1231], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1352, intensity: 8.9, width: sharp, fwhm: 15, shape: shoulder, window: [1350, 1354], rule: vapor-width}
  - {position: 1367, intensity: 12.2, width: average, fwhm: 40, window: [1357, 1377], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1422, intensity: 2.8, width: sharp, fwhm: 14, shape: shoulder, window: [1420, 1424], rule: vapor-width}
  - {position: 1437, intensity: 3.1, width: average, fwhm: 58, window: [1427, 1447], rule: vapor-width, major: [1, 7]}
  - {position: 1454, intensity: 2.7, width: average, fwhm: 45, shape: shoulder, window: [1444, 1464], rule: vapor-width}
  - {position: 1474, intensity: 1.4, width: sharp, fwhm: 13, shape: shoulder, window: [1472, 1476], rule: vapor-width}
  - {position: 1722, intensity: 13.9, width: average, fwhm: 22, shape: shoulder, window: [1719, 1725], rule: vapor-width}
  - {position: 1739, intensity: 20, width: average, fwhm: 47, window: [1729, 1749], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1709, 1769], rule: vapor-essential}}
  - {position: 2129, intensity: 0.2, width: average, fwhm: 60, window: [2119, 2139], rule: vapor-width}
  - {position: 2866, intensity: 0.4, width: average, fwhm: 23, window: [2863, 2869], rule: vapor-width}
  - {position: 2922, intensity: 1.4, width: average, fwhm: 26, shape: shoulder, window: [2919, 2925], rule: vapor-width}
  - {position: 2947, intensity: 2, width: average, fwhm: 23, window: [2944, 2950], rule: vapor-width, major: [1, 6]}
  - {position: 2970, intensity: 3.5, width: sharp, fwhm: 13, window: [2968, 2972], rule: vapor-width, major: [1, 8]}
  - {position: 3002, intensity: 2.3, width: sharp, fwhm: 16, shape: shoulder, window: [2999, 3005], rule: vapor-width}
  - {position: 3016, intensity: 2.4, width: average, fwhm: 59, window: [3006, 3026], rule: vapor-width, major: [1, 6]}
  - {position: 3030, intensity: 2.2, width: average, fwhm: 18, shape: shoulder, window: [3027, 3033], rule: vapor-width}
  - {position: 3459, intensity: 0.5, width: average, fwhm: 48, window: [3449, 3469], rule: vapor-width}
- name: acetonitrile
  phase: vapor
  structure: CC#N
  functionalities: [NITRILE]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 702, intensity: 4.3, width: average, fwhm: 26, shape: split, window: [699, 705], rule: vapor-width, major: [1, 8]}
  - {position: 717, intensity: 3.1, shape: split, window: [714, 720], rule: vapor-width, major: [1, 7]}
  - {position: 726, intensity: 3.6, width: sharp, fwhm: 14, shape: split, window: [724, 728], rule: vapor-width, major: [1, 8]}
  - {position: 908, intensity: 3.1, width: average, fwhm: 28, shape: split, window: [905, 911], rule: vapor-width, major: [1, 7]}
  - {position: 920, intensity: 2.3, shape: split, window: [917, 923], rule: vapor-width, major: [1, 6]}
  - {position: 932, intensity: 2.6, width: sharp, fwhm: 13, shape: split, window: [930, 934], rule: vapor-width, major: [1, 7]}
  - {position: 994, intensity: 1.1, window: [991, 997], rule: vapor-width}
  - {position: 1010, intensity: 2.4, shape: split, window: [1007, 1013], rule: vapor-width, major: [1, 6]}
  - {position: 1020, intensity: 3.4, shape: split, window: [1017, 1023], rule: vapor-width, major: [1, 7]}
  - {position: 1026, intensity: 4, shape: split, window: [1023, 1029], rule: vapor-width, major: [1, 8]}
  - {position: 1042, intensity: 4.9, width: average, fwhm: 69, shape: split, window: [1032, 1052], rule: vapor-width, major: [1, 9]}
  - {position: 1059, intensity: 4.6, width: sharp, fwhm: 3, shape: split, window: [1057, 1061], rule: vapor-width, major: [1, 9]}
  - {position: 1070, intensity: 3.3, shape: split, window: [1067, 1073], rule: vapor-width, major: [1, 7]}
  - {position: 1076, intensity: 2.8, shape: split, window: [1073, 1079], rule: vapor-width, major: [1, 7]}
  - {position: 1087, intensity: 1.7, shape: split, window: [1084, 1090], rule: vapor-width, major: [1, 6]}
  - {position: 1094, intensity: 1.3, shape: split, window: [1091, 1097], rule: vapor-width}
  - {position: 1324, intensity: 1.8, shape: split, window: [1321, 1327], rule: vapor-width, major: [1, 6]}
  - {position: 1337, intensity: 2.9, width: sharp, fwhm: 3, shape: split, window: [1335, 1339], rule: vapor-width, major: [1, 7]}
  - {position: 1351, intensity: 3.5, shape: split, window: [1348, 1354], rule: vapor-width, major: [1, 8]}
  - {position: 1365, intensity: 6.4, shape: poorly-formed, window: [1362, 1368], rule: vapor-width, major: [1, 10]}
  - {position: 1377, intensity: 12.6, width: sharp, fwhm: 3, shape: poorly-formed, window: [1375, 1379], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 1396, intensity: 16.1, shape: split, window: [1393, 1399], rule: vapor-width, major: [1, 20], minor: [1, 8], essential: {window: [1366, 1426], rule: vapor-essential}}
  - {position: 1408, intensity: 16.4, width: sharp, fwhm: 8, shape: split, window: [1406, 1410], rule: vapor-width, major: [1, 20], minor: [1, 8], essential: {window: [1378, 1438], rule: vapor-essential}}
  - {position: 1421, intensity: 19.7, width: average, fwhm: 18, shape: split, window: [1418, 1424], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1391, 1451], rule: vapor-essential}}
  - {position: 1436, intensity: 14.6, shape: split, window: [1433, 1439], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [1406, 1466], rule: vapor-essential}}
  - {position: 1450, intensity: 14.8, width: sharp, fwhm: 4, shape: split, window: [1448, 1452], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [1420, 1480], rule: vapor-essential}}
  - {position: 1464, intensity: 20, width: average, fwhm: 32, shape: split, window: [1461, 1467], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1434, 1494], rule: vapor-essential}}
  - {position: 1480, intensity: 17, width: sharp, fwhm: 10, shape: split, window: [1478, 1482], rule: vapor-width, major: [1, 20], minor: [1, 9], essential: {window: [1450, 1510], rule: vapor-essential}}
  - {position: 1496, intensity: 13, width: sharp, fwhm: 7, shape: split, window: [1494, 1498], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 1508, intensity: 10.5, shape: split, window: [1505, 1511], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1514, intensity: 11.7, width: sharp, fwhm: 11, shape: split, window: [1512, 1516], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1528, intensity: 10, shape: split, window: [1525, 1531], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 1534, intensity: 8.6, shape: split, window: [1531, 1537], rule: vapor-width, major: [1, 13]}
  - {position: 1541, intensity: 6.7, shape: split, window: [1538, 1544], rule: vapor-width, major: [1, 11]}
  - {position: 1554, intensity: 4.4, shape: split, window: [1551, 1557], rule: vapor-width, major: [1, 8]}
  - {position: 1567, intensity: 3.4, shape: split, window: [1564, 1570], rule: vapor-width, major: [1, 7]}
  - {position: 1578, intensity: 2.8, shape: split, window: [1575, 1581], rule: vapor-width, major: [1, 7]}
  - {position: 2254, intensity: 2.6, width: sharp, fwhm: 12, shape: split, window: [2252, 2256], rule: vapor-width, major: [1, 7]}
  - {position: 2266, intensity: 2.6, shape: split, window: [2263, 2269], rule: vapor-width, major: [1, 7]}
  - {position: 2280, intensity: 4.1, width: average, fwhm: 55, shape: split, window: [2270, 2290], rule: vapor-width, major: [1, 8]}
  - {position: 2313, intensity: 3, width: average, fwhm: 19, window: [2310, 2316], rule: vapor-width, major: [1, 7]}
  - {position: 2417, intensity: 1, width: average, fwhm: 68, window: [2407, 2427], rule: vapor-width}
  - {position: 2620, intensity: 1.8, width: average, fwhm: 26, window: [2617, 2623], rule: vapor-width, major: [1, 6]}
  - {position: 2869, intensity: 1.8, shape: split, window: [2866, 2872], rule: vapor-width, major: [1, 6]}
  - {position: 2879, intensity: 2.5, width: average, fwhm: 27, shape: split, window: [2876, 2882], rule: vapor-width, major: [1, 7]}
  - {position: 2902, intensity: 1.8, width: sharp, fwhm: 6, shape: poorly-formed, window: [2900, 2904], rule: vapor-width, major: [1, 6]}
  - {position: 2944, intensity: 5.4, width: sharp, fwhm: 15, shape: split, window: [2941, 2947], rule: vapor-width, major: [1, 9]}
  - {position: 2954, intensity: 4.4, shape: split, window: [2951, 2957], rule: vapor-width, major: [1, 8]}
  - {position: 2968, intensity: 6.2, width: average, fwhm: 32, shape: split, window: [2965, 2971], rule: vapor-width, major: [1, 10]}
  - {position: 2986, intensity: 3, shape: split, window: [2983, 2989], rule: vapor-width, major: [1, 7]}
  - {position: 2994, intensity: 2.2, shape: split, window: [2991, 2997], rule: vapor-width, major: [1, 6]}
  - {position: 3004, intensity: 2.3, shape: split, window: [3001, 3007], rule: vapor-width, major: [1, 6]}
  - {position: 3014, intensity: 3, width: average, fwhm: 22, shape: split, window: [3011, 3017], rule: vapor-width, major: [1, 7]}
  - {position: 3022, intensity: 2.5, shape: split, window: [3019, 3025], rule: vapor-width, major: [1, 7]}
  - {position: 3032, intensity: 2.4, shape: split, window: [3029, 3035], rule: vapor-width, major: [1, 6]}
  - {position: 3040, intensity: 2.7, width: sharp, fwhm: 10, shape: split, window: [3038, 3042], rule: vapor-width, major: [1, 7]}
  - {position: 3050, intensity: 2.1, shape: split, window: [3047, 3053], rule: vapor-width, major: [1, 6]}
  - {position: 3058, intensity: 1.8, shape: split, window: [3055, 3061], rule: vapor-width, major: [1, 6]}
  - {position: 3067, intensity: 1.7, shape: split, window: [3064, 3070], rule: vapor-width, major: [1, 6]}
  - {position: 3076, intensity: 1.3, shape: split, window: [3073, 3079], rule: vapor-width}
  - {position: 3167, intensity: 1.3, width: sharp, fwhm: 8, shape: split, window: [3165, 3169], rule: vapor-width}
  - {position: 3178, intensity: 1.2, shape: split, window: [3175, 3181], rule: vapor-width}
  - {position: 3191, intensity: 2.1, width: average, fwhm: 42, window: [3181, 3201], rule: vapor-width, major: [1, 6]}
- name: acrylonitrile
  phase: vapor
  structure: C=CC#N
  functionalities: [NITRILE, OLEFIN]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 658, intensity: 2.2, width: average, fwhm: 27, shape: shoulder, window: [655, 661], rule: vapor-width}
  - {position: 666, intensity: 2.3, width: sharp, fwhm: 6, shape: poorly-formed, window: [664, 668], rule: vapor-width, major: [1, 6]}
  - {position: 682, intensity: 5.3, width: sharp, fwhm: 10, window: [680, 684], rule: vapor-width, major: [1, 9]}
  - {position: 698, intensity: 2, width: sharp, fwhm: 10, shape: poorly-formed, window: [696, 700], rule: vapor-width, major: [1, 6]}
  - {position: 778, intensity: 0.5, width: average, fwhm: 17, window: [775, 781], rule: vapor-width}
  - {position: 795, intensity: 0.4, width: sharp, fwhm: 12, window: [793, 797], rule: vapor-width}
  - {position: 860, intensity: 0.8, width: sharp, fwhm: 13, window: [858, 862], rule: vapor-width}
  - {position: 880, intensity: 0.9, width: sharp, fwhm: 11, window: [878, 882], rule: vapor-width}
  - {position: 934, intensity: 8, width: average, fwhm: 19, shape: shoulder, window: [931, 937], rule: vapor-width}
  - {position: 954, intensity: 20, width: sharp, fwhm: 14, window: [952, 956], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [924, 984], rule: vapor-essential}}
  - {position: 971, intensity: 17, width: sharp, fwhm: 9, window: [969, 973], rule: vapor-width, major: [1, 20], minor: [1, 9], essential: {window: [941, 1001], rule: vapor-essential}}
  - {position: 988, intensity: 9.1, width: average, fwhm: 29, shape: shoulder, window: [985, 991], rule: vapor-width}
  - {position: 1085, intensity: 1.3, width: sharp, fwhm: 16, window: [1082, 1088], rule: vapor-width}
  - {position: 1096, intensity: 0.9, width: average, fwhm: 17, window: [1093, 1099], rule: vapor-width}
  - {position: 1273, intensity: 0.3, width: sharp, fwhm: 11, window: [1271, 1275], rule: vapor-width}
  - {position: 1291, intensity: 0.3, width: average, fwhm: 19, window: [1288, 1294], rule: vapor-width}
  - {position: 1352, intensity: 0.3, width: average, fwhm: 18, window: [1349, 1355], rule: vapor-width}
  - {position: 1405, intensity: 2.4, width: sharp, fwhm: 13, window: [1403, 1407], rule: vapor-width, major: [1, 6]}
  - {position: 1423, intensity: 2.4, width: average, fwhm: 17, window: [1420, 1426], rule: vapor-width, major: [1, 6]}
  - {position: 1605, intensity: 1.4, width: sharp, fwhm: 11, window: [1603, 1607], rule: vapor-width}
  - {position: 1624, intensity: 1.7, width: average, fwhm: 31, window: [1621, 1627], rule: vapor-width, major: [1, 6]}
  - {position: 1654, intensity: 0.8, width: sharp, fwhm: 6, window: [1652, 1656], rule: vapor-width}
  - {position: 1661, intensity: 0.8, width: sharp, fwhm: 6, window: [1659, 1663], rule: vapor-width}
  - {position: 1899, intensity: 1.7, width: sharp, fwhm: 16, window: [1896, 1902], rule: vapor-width, major: [1, 6]}
  - {position: 1916, intensity: 2, width: average, fwhm: 18, window: [1913, 1919], rule: vapor-width, major: [1, 6]}
  - {position: 2248, intensity: 0.3, width: average, fwhm: 35, window: [2245, 2251], rule: vapor-width}
  - {position: 3034, intensity: 0.7, width: sharp, fwhm: 9, window: [3032, 3036], rule: vapor-width}
  - {position: 3052, intensity: 0.8, width: average, fwhm: 16, window: [3049, 3055], rule: vapor-width}
  - {position: 3115, intensity: 1, width: average, fwhm: 21, window: [3112, 3118], rule: vapor-width}
  - {position: 3133, intensity: 1, width: sharp, fwhm: 12, window: [3131, 3135], rule: vapor-width}
- name: benzene
  phase: vapor
  structure: c1ccccc1
  functionalities: [PHENYL]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 493, intensity: 0.2, width: sharp, fwhm: 7, window: [491, 495], rule: vapor-width}
  - {position: 656, intensity: 15.4, width: sharp, fwhm: 14, window: [654, 658], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [626, 686], rule: vapor-essential}}
  - {position: 672, intensity: 20, width: sharp, fwhm: 13, window: [670, 674], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [642, 702], rule: vapor-essential}}
  - {position: 690, intensity: 18.1, width: average, fwhm: 18, window: [687, 693], rule: vapor-width, major: [1, 20], minor: [1, 10], essential: {window: [660, 720], rule: vapor-essential}}
  - {position: 780, intensity: 0.3, width: sharp, fwhm: 9, window: [778, 782], rule: vapor-width}
  - {position: 1018, intensity: 1.8, width: average, fwhm: 22, shape: shoulder, window: [1015, 1021], rule: vapor-width}
  - {position: 1036, intensity: 3, width: average, fwhm: 30, window: [1033, 1039], rule: vapor-width, major: [1, 7]}
  - {position: 1052, intensity: 1.7, width: sharp, fwhm: 13, window: [1050, 1054], rule: vapor-width, major: [1, 6]}
  - {position: 1377, intensity: 0.3, width: average, fwhm: 39, window: [1367, 1387], rule: vapor-width}
  - {position: 1468, intensity: 3.3, width: sharp, fwhm: 14, shape: shoulder, window: [1466, 1470], rule: vapor-width}
  - {position: 1482, intensity: 4.3, width: average, fwhm: 47, shape: split, window: [1472, 1492], rule: vapor-width, major: [1, 8]}
  - {position: 1497, intensity: 3.6, width: sharp, fwhm: 10, shape: split, window: [1495, 1499], rule: vapor-width, major: [1, 8]}
  - {position: 1803, intensity: 1.9, width: average, fwhm: 42, window: [1793, 1813], rule: vapor-width, major: [1, 6]}
  - {position: 1822, intensity: 1.7, width: average, fwhm: 22, shape: shoulder, window: [1819, 1825], rule: vapor-width}
  - {position: 1949, intensity: 1.3, width: average, fwhm: 41, window: [1939, 1959], rule: vapor-width}
  - {position: 1968, intensity: 1.1, width: average, fwhm: 22, shape: shoulder, window: [1965, 1971], rule: vapor-width}
  - {position: 2321, intensity: 0.3, width: average, fwhm: 37, window: [2311, 2331], rule: vapor-width}
  - {position: 2355, intensity: 0.2, width: sharp, fwhm: 11, window: [2353, 2357], rule: vapor-width}
  - {position: 2897, intensity: 0.4, width: average, fwhm: 37, window: [2887, 2907], rule: vapor-width}
  - {position: 3032, intensity: 8.9, width: sharp, fwhm: 16, shape: shoulder, window: [3029, 3035], rule: vapor-width}
  - {position: 3058, intensity: 11.7, width: average, fwhm: 51, window: [3048, 3068], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 3085, intensity: 9.9, width: average, fwhm: 17, window: [3082, 3088], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 3112, intensity: 6.7, width: sharp, fwhm: 14, shape: shoulder, window: [3110, 3114], rule: vapor-width}
- name: bis(2-chloroethyl) ether
  phase: vapor
  structure: ClCCOCCCl
  functionalities: [CHLORO-MONO-PRIMARY, ETHER-SATURATED]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 503, intensity: 0.3, width: average, fwhm: 40, window: [493, 513], rule: vapor-width}
  - {position: 533, intensity: 0.3, width: sharp, fwhm: 9, window: [531, 535], rule: vapor-width}
  - {position: 681, intensity: 3.6, width: average, fwhm: 29, window: [678, 684], rule: vapor-width, major: [1, 8]}
  - {position: 763, intensity: 5.4, width: average, fwhm: 32, window: [760, 766], rule: vapor-width, major: [1, 9]}
  - {position: 842, intensity: 0.5, width: average, fwhm: 31, window: [839, 845], rule: vapor-width}
  - {position: 968, intensity: 1.1, width: average, fwhm: 30, window: [965, 971], rule: vapor-width}
  - {position: 1047, intensity: 2.8, width: average, fwhm: 39, window: [1037, 1057], rule: vapor-width, major: [1, 7]}
  - {position: 1130, intensity: 20, width: average, fwhm: 42, window: [1120, 1140], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1100, 1160], rule: vapor-essential}}
  - {position: 1205, intensity: 2.9, width: average, fwhm: 30, window: [1202, 1208], rule: vapor-width, major: [1, 7]}
  - {position: 1256, intensity: 2.8, width: average, fwhm: 24, window: [1253, 1259], rule: vapor-width, major: [1, 7]}
  - {position: 1304, intensity: 4.1, width: average, fwhm: 30, window: [1301, 1307], rule: vapor-width, major: [1, 8]}
  - {position: 1366, intensity: 2.8, width: average, fwhm: 22, window: [1363, 1369], rule: vapor-width, major: [1, 7]}
  - {position: 1439, intensity: 2, width: average, fwhm: 21, window: [1436, 1442], rule: vapor-width, major: [1, 6]}
  - {position: 1458, intensity: 1.9, width: sharp, fwhm: 14, window: [1456, 1460], rule: vapor-width, major: [1, 6]}
  - {position: 1763, intensity: 0.3, width: average, fwhm: 53, window: [1753, 1773], rule: vapor-width}
  - {position: 2743, intensity: 0.5, width: average, fwhm: 37, window: [2733, 2753], rule: vapor-width}
  - {position: 2862, intensity: 4.4, width: average, fwhm: 41, shape: shoulder, window: [2852, 2872], rule: vapor-width}
  - {position: 2888, intensity: 5, width: broad, fwhm: 82, window: [2863, 2913], rule: vapor-width, major: [1, 9]}
  - {position: 2972, intensity: 5.4, width: average, fwhm: 46, window: [2962, 2982], rule: vapor-width, major: [1, 9]}
  - {position: 3010, intensity: 2.1, width: average, fwhm: 23, shape: shoulder, window: [3007, 3013], rule: vapor-width}
- name: '1,3-butadiene'
  phase: vapor
  structure: C=CC=C
  functionalities: [OLEFIN]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 894, intensity: 6.9, width: sharp, fwhm: 5, shape: poorly-formed, window: [892, 896], rule: vapor-width, major: [1, 11]}
  - {position: 908, intensity: 20, width: sharp, fwhm: 8, window: [906, 910], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [878, 938], rule: vapor-essential}}
  - {position: 925, intensity: 8.3, width: average, fwhm: 16, shape: poorly-formed, window: [922, 928], rule: vapor-width, major: [1, 12]}
  - {position: 984, intensity: 2.9, width: sharp, fwhm: 10, shape: shoulder, window: [982, 986], rule: vapor-width}
  - {position: 998, intensity: 5, width: sharp, fwhm: 9, shape: split, window: [996, 1000], rule: vapor-width, major: [1, 9]}
  - {position: 1013, intensity: 6.9, width: average, fwhm: 16, shape: split, window: [1010, 1016], rule: vapor-width, major: [1, 11]}
  - {position: 1030, intensity: 3.8, width: average, fwhm: 17, shape: shoulder, window: [1027, 1033], rule: vapor-width}
  - {position: 1281, intensity: 0.4, width: average, fwhm: 24, window: [1278, 1284], rule: vapor-width}
  - {position: 1303, intensity: 0.3, width: sharp, fwhm: 16, window: [1300, 1306], rule: vapor-width}
  - {position: 1371, intensity: 1, width: average, fwhm: 19, window: [1368, 1374], rule: vapor-width}
  - {position: 1389, intensity: 0.9, width: sharp, fwhm: 11, window: [1387, 1391], rule: vapor-width}
  - {position: 1420, intensity: 0.3, width: sharp, fwhm: 11, window: [1418, 1422], rule: vapor-width}
  - {position: 1439, intensity: 0.2, width: average, fwhm: 17, window: [1436, 1442], rule: vapor-width}
  - {position: 1478, intensity: 0.3, width: average, fwhm: 22, window: [1475, 1481], rule: vapor-width}
  - {position: 1497, intensity: 0.3, width: sharp, fwhm: 8, window: [1495, 1499], rule: vapor-width}
  - {position: 1588, intensity: 5.3, width: sharp, fwhm: 10, window: [1586, 1590], rule: vapor-width, major: [1, 9]}
  - {position: 1605, intensity: 5.7, width: average, fwhm: 18, window: [1602, 1608], rule: vapor-width, major: [1, 10]}
  - {position: 1754, intensity: 0.2, width: average, fwhm: 20, window: [1751, 1757], rule: vapor-width}
  - {position: 1811, intensity: 2.7, width: sharp, fwhm: 15, window: [1809, 1813], rule: vapor-width, major: [1, 7]}
  - {position: 1828, intensity: 3, width: sharp, fwhm: 14, window: [1826, 1830], rule: vapor-width, major: [1, 7]}
  - {position: 2976, intensity: 2.2, width: sharp, fwhm: 8, shape: poorly-formed, window: [2974, 2978], rule: vapor-width, major: [1, 6]}
  - {position: 3000, intensity: 3.1, width: average, fwhm: 25, window: [2997, 3003], rule: vapor-width, major: [1, 7]}
  - {position: 3021, intensity: 2.8, width: sharp, fwhm: 14, shape: poorly-formed, window: [3019, 3023], rule: vapor-width, major: [1, 7]}
  - {position: 3044, intensity: 3, width: sharp, fwhm: 16, window: [3041, 3047], rule: vapor-width, major: [1, 7]}
  - {position: 3066, intensity: 3.4, width: sharp, fwhm: 9, shape: poorly-formed, window: [3064, 3068], rule: vapor-width, major: [1, 7]}
  - {position: 3090, intensity: 4.9, width: average, fwhm: 46, window: [3080, 3100], rule: vapor-width, major: [1, 9]}
  - {position: 3108, intensity: 4.7, width: sharp, fwhm: 13, window: [3106, 3110], rule: vapor-width, major: [1, 9]}
- name: 2-butanone
  phase: vapor
  structure: CCC(C)=O
  functionalities: [KETONE-SATURATED]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 589, intensity: 0.6, width: average, fwhm: 25, window: [586, 592], rule: vapor-width}
  - {position: 752, intensity: 0.8, width: average, fwhm: 29, window: [749, 755], rule: vapor-width}
  - {position: 943, intensity: 1.8, width: average, fwhm: 39, window: [933, 953], rule: vapor-width, major: [1, 6]}
  - {position: 1082, intensity: 0.5, width: average, fwhm: 35, window: [1079, 1085], rule: vapor-width}
  - {position: 1173, intensity: 9.5, width: average, fwhm: 37, window: [1163, 1183], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 1258, intensity: 0.4, width: average, fwhm: 35, window: [1255, 1261], rule: vapor-width}
  - {position: 1356, intensity: 7.1, width: sharp, fwhm: 8, shape: shoulder, window: [1354, 1358], rule: vapor-width}
  - {position: 1367, intensity: 8.5, width: average, fwhm: 34, window: [1364, 1370], rule: vapor-width, major: [1, 13]}
  - {position: 1416, intensity: 2.6, width: sharp, fwhm: 15, shape: shoulder, window: [1414, 1418], rule: vapor-width}
  - {position: 1432, intensity: 3.1, width: sharp, fwhm: 13, shape: poorly-formed, window: [1430, 1434], rule: vapor-width, major: [1, 7]}
  - {position: 1457, intensity: 3.5, width: average, fwhm: 22, window: [1454, 1460], rule: vapor-width, major: [1, 8]}
  - {position: 1474, intensity: 2.3, width: average, fwhm: 19, shape: shoulder, window: [1471, 1477], rule: vapor-width}
  - {position: 1733, intensity: 18.9, width: sharp, fwhm: 8, shape: split, window: [1731, 1735], rule: vapor-width, major: [1, 20], minor: [1, 11], essential: {window: [1703, 1763], rule: vapor-essential}}
  - {position: 1745, intensity: 20, width: average, fwhm: 37, shape: split, window: [1735, 1755], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1715, 1775], rule: vapor-essential}}
  - {position: 2882, intensity: 2, width: sharp, fwhm: 6, shape: shoulder, window: [2880, 2884], rule: vapor-width}
  - {position: 2900, intensity: 3.9, width: average, fwhm: 18, shape: shoulder, window: [2897, 2903], rule: vapor-width}
  - {position: 2917, intensity: 4.9, width: average, fwhm: 16, window: [2914, 2920], rule: vapor-width, major: [1, 9]}
  - {position: 2941, intensity: 4.7, width: sharp, fwhm: 7, shape: split, window: [2939, 2943], rule: vapor-width, major: [1, 9]}
  - {position: 2950, intensity: 4.7, width: sharp, fwhm: 5, shape: split, window: [2948, 2952], rule: vapor-width, major: [1, 9]}
  - {position: 2960, intensity: 4.8, width: sharp, fwhm: 7, shape: split, window: [2958, 2962], rule: vapor-width, major: [1, 9]}
  - {position: 2992, intensity: 8.6, width: average, fwhm: 71, window: [2982, 3002], rule: vapor-width, major: [1, 13]}
  - {position: 3457, intensity: 0.4, width: average, fwhm: 40, window: [3447, 3467], rule: vapor-width}
- name: butyl acetate
  phase: vapor
  structure: CCCCOC(C)=O
  functionalities: [ESTER-ACETATE]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 631, intensity: 0.4, width: average, fwhm: 52, window: [621, 641], rule: vapor-width}
  - {position: 956, intensity: 0.3, width: average, fwhm: 25, window: [953, 959], rule: vapor-width}
  - {position: 1037, intensity: 3, width: average, fwhm: 41, window: [1027, 1047], rule: vapor-width, major: [1, 7]}
  - {position: 1071, intensity: 2.5, width: average, fwhm: 18, shape: poorly-formed, window: [1068, 1074], rule: vapor-width, major: [1, 7]}
  - {position: 1236, intensity: 20, width: average, fwhm: 30, window: [1233, 1239], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1206, 1266], rule: vapor-essential}}
  - {position: 1372, intensity: 3.2, width: average, fwhm: 31, window: [1369, 1375], rule: vapor-width, major: [1, 7]}
  - {position: 1396, intensity: 1.4, width: average, fwhm: 19, shape: shoulder, window: [1393, 1399], rule: vapor-width}
  - {position: 1466, intensity: 0.9, width: average, fwhm: 41, window: [1456, 1476], rule: vapor-width}
  - {position: 1764, intensity: 11.7, width: average, fwhm: 30, window: [1761, 1767], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 2888, intensity: 2.1, width: average, fwhm: 24, window: [2885, 2891], rule: vapor-width, major: [1, 6]}
  - {position: 2944, intensity: 4, width: average, fwhm: 22, shape: shoulder, window: [2941, 2947], rule: vapor-width}
  - {position: 2971, intensity: 6, width: average, fwhm: 55, window: [2961, 2981], rule: vapor-width, major: [1, 10]}
- name: carbon tetrachloride
  phase: vapor
  structure: ClC(Cl)(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 772, intensity: 8.1, width: average, fwhm: 17, shape: shoulder, window: [769, 775], rule: vapor-width}
  - {position: 794, intensity: 20, width: average, fwhm: 20, window: [791, 797], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [764, 824], rule: vapor-essential}}
- name: chlorobenzene
  phase: vapor
  structure: Clc1ccccc1
  functionalities: [CHLORO-AROMATIC, PHENYL]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 465, intensity: 1.5, width: sharp, fwhm: 15, window: [462, 468], rule: vapor-width, major: [1, 6]}
  - {position: 562, intensity: 0.3, width: average, fwhm: 29, window: [559, 565], rule: vapor-width}
  - {position: 668, intensity: 4.1, width: sharp, fwhm: 13, shape: shoulder, window: [666, 670], rule: vapor-width}
  - {position: 686, intensity: 8.1, width: sharp, fwhm: 7, shape: poorly-formed, window: [684, 688], rule: vapor-width, major: [1, 12]}
  - {position: 698, intensity: 9.3, width: sharp, fwhm: 9, shape: shoulder, window: [696, 700], rule: vapor-width}
  - {position: 713, intensity: 11.5, width: sharp, fwhm: 13, window: [711, 715], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 739, intensity: 20, width: average, fwhm: 28, window: [736, 742], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [709, 769], rule: vapor-essential}}
  - {position: 754, intensity: 8.8, width: sharp, fwhm: 10, shape: shoulder, window: [752, 756], rule: vapor-width}
  - {position: 902, intensity: 0.9, width: average, fwhm: 45, window: [892, 912], rule: vapor-width}
  - {position: 1019, intensity: 5.5, width: average, fwhm: 26, window: [1016, 1022], rule: vapor-width, major: [1, 10]}
  - {position: 1032, intensity: 4.5, width: sharp, fwhm: 11, shape: shoulder, window: [1030, 1034], rule: vapor-width}
  - {position: 1087, intensity: 13.5, width: average, fwhm: 27, window: [1084, 1090], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1057, 1117], rule: vapor-essential}}
  - {position: 1125, intensity: 3.1, width: average, fwhm: 25, window: [1122, 1128], rule: vapor-width, major: [1, 7]}
  - {position: 1228, intensity: 0.3, width: average, fwhm: 31, window: [1225, 1231], rule: vapor-width}
  - {position: 1370, intensity: 0.3, width: average, fwhm: 27, window: [1367, 1373], rule: vapor-width}
  - {position: 1442, intensity: 2.7, width: sharp, fwhm: 14, shape: split, window: [1440, 1444], rule: vapor-width, major: [1, 7]}
  - {position: 1454, intensity: 2.4, width: sharp, fwhm: 5, shape: split, window: [1452, 1456], rule: vapor-width, major: [1, 6]}
  - {position: 1481, intensity: 14.1, width: average, fwhm: 26, window: [1478, 1484], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1451, 1511], rule: vapor-essential}}
  - {position: 1588, intensity: 8.6, width: average, fwhm: 25, window: [1585, 1591], rule: vapor-width, major: [1, 13]}
  - {position: 1631, intensity: 0.5, width: sharp, fwhm: 11, window: [1629, 1633], rule: vapor-width}
  - {position: 1725, intensity: 0.4, width: average, fwhm: 34, window: [1722, 1728], rule: vapor-width}
  - {position: 1787, intensity: 0.8, width: average, fwhm: 28, window: [1784, 1790], rule: vapor-width}
  - {position: 1868, intensity: 0.7, width: average, fwhm: 39, window: [1858, 1878], rule: vapor-width}
  - {position: 1946, intensity: 0.8, width: average, fwhm: 38, window: [1936, 1956], rule: vapor-width}
  - {position: 2326, intensity: 0.2, width: average, fwhm: 49, window: [2316, 2336], rule: vapor-width}
  - {position: 3032, intensity: 1.6, width: average, fwhm: 22, shape: shoulder, window: [3029, 3035], rule: vapor-width}
  - {position: 3084, intensity: 7.1, width: average, fwhm: 37, window: [3074, 3094], rule: vapor-width, major: [1, 11]}
- name: chloroform
  phase: vapor
  structure: ClC(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 674, intensity: 0.3, width: sharp, fwhm: 10, window: [672, 676], rule: vapor-width}
  - {position: 686, intensity: 0.3, width: sharp, fwhm: 10, window: [684, 688], rule: vapor-width}
  - {position: 773, intensity: 20, width: sharp, fwhm: 16, window: [770, 776], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [743, 803], rule: vapor-essential}}
  - {position: 1220, intensity: 3.5, width: sharp, fwhm: 12, window: [1218, 1222], rule: vapor-width, major: [1, 8]}
- name: 3-chloropropene
  phase: vapor
  structure: C=CCCl
  functionalities: [CHLORO-MONO-PRIMARY, OLEFIN]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 523, intensity: 0.8, width: sharp, fwhm: 12, window: [521, 525], rule: vapor-width}
  - {position: 543, intensity: 0.9, width: sharp, fwhm: 16, window: [540, 546], rule: vapor-width}
  - {position: 562, intensity: 1, width: sharp, fwhm: 10, shape: shoulder, window: [560, 564], rule: vapor-width}
  - {position: 583, intensity: 2, width: average, fwhm: 46, window: [573, 593], rule: vapor-width, major: [1, 6]}
  - {position: 602, intensity: 1.6, width: average, fwhm: 19, shape: shoulder, window: [599, 605], rule: vapor-width}
  - {position: 742, intensity: 20, width: average, fwhm: 38, window: [732, 752], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [712, 772], rule: vapor-essential}}
  - {position: 758, intensity: 17.9, width: sharp, fwhm: 14, shape: shoulder, window: [756, 760], rule: vapor-width}
  - {position: 924, intensity: 16.5, width: sharp, fwhm: 7, shape: split, window: [922, 926], rule: vapor-width, major: [1, 20], minor: [1, 9], essential: {window: [894, 954], rule: vapor-essential}}
  - {position: 930, intensity: 16.5, width: average, fwhm: 53, shape: split, window: [920, 940], rule: vapor-width, major: [1, 20], minor: [1, 9], essential: {window: [900, 960], rule: vapor-essential}}
  - {position: 980, intensity: 7.3, width: sharp, fwhm: 12, shape: poorly-formed, window: [978, 982], rule: vapor-width, major: [1, 11]}
  - {position: 996, intensity: 5.8, width: average, fwhm: 19, shape: shoulder, window: [993, 999], rule: vapor-width}
  - {position: 1254, intensity: 11.5, width: sharp, fwhm: 9, shape: split, window: [1252, 1256], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1269, intensity: 12.4, width: average, fwhm: 38, shape: split, window: [1259, 1279], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1306, intensity: 2.1, width: average, fwhm: 16, shape: shoulder, window: [1303, 1309], rule: vapor-width}
  - {position: 1408, intensity: 4.1, width: sharp, fwhm: 7, shape: poorly-formed, window: [1406, 1410], rule: vapor-width, major: [1, 8]}
  - {position: 1426, intensity: 4.7, width: average, fwhm: 47, window: [1416, 1436], rule: vapor-width, major: [1, 9]}
  - {position: 1452, intensity: 2.3, width: average, fwhm: 19, shape: shoulder, window: [1449, 1455], rule: vapor-width}
  - {position: 1557, intensity: 0.2, width: sharp, fwhm: 12, window: [1555, 1559], rule: vapor-width}
  - {position: 1647, intensity: 2.2, width: average, fwhm: 39, window: [1637, 1657], rule: vapor-width, major: [1, 6]}
  - {position: 1852, intensity: 1.4, width: average, fwhm: 18, shape: shoulder, window: [1849, 1855], rule: vapor-width}
  - {position: 1868, intensity: 1.6, width: average, fwhm: 40, window: [1858, 1878], rule: vapor-width, major: [1, 6]}
  - {position: 1962, intensity: 0.3, width: average, fwhm: 48, window: [1952, 1972], rule: vapor-width}
  - {position: 2355, intensity: 0.2, width: average, fwhm: 62, window: [2345, 2365], rule: vapor-width}
  - {position: 2879, intensity: 1.1, width: average, fwhm: 21, shape: poorly-formed, window: [2876, 2882], rule: vapor-width}
  - {position: 2960, intensity: 5.6, width: sharp, fwhm: 15, shape: shoulder, window: [2958, 2962], rule: vapor-width}
  - {position: 2979, intensity: 6.5, width: broad, fwhm: 92, window: [2954, 3004], rule: vapor-width, major: [1, 11]}
  - {position: 3096, intensity: 5, width: average, fwhm: 47, window: [3086, 3106], rule: vapor-width, major: [1, 9]}
  - {position: 3110, intensity: 4.5, width: average, fwhm: 16, shape: shoulder, window: [3107, 3113], rule: vapor-width}
- name: o-chlorotoluene
  phase: vapor
  structure: Cc1ccccc1Cl
  functionalities: [CHLORO-AROMATIC, PHENYL]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 552, intensity: 0.7, width: average, fwhm: 25, window: [549, 555], rule: vapor-width}
  - {position: 682, intensity: 4.2, width: average, fwhm: 25, window: [679, 685], rule: vapor-width, major: [1, 8]}
  - {position: 732, intensity: 7.7, width: sharp, fwhm: 3, shape: shoulder, window: [730, 734], rule: vapor-width}
  - {position: 746, intensity: 20, width: average, fwhm: 19, window: [743, 749], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [716, 776], rule: vapor-essential}}
  - {position: 760, intensity: 7.9, width: sharp, fwhm: 10, shape: shoulder, window: [758, 762], rule: vapor-width}
  - {position: 803, intensity: 1.4, width: average, fwhm: 25, window: [800, 806], rule: vapor-width}
  - {position: 845, intensity: 0.2, width: average, fwhm: 25, window: [842, 848], rule: vapor-width}
  - {position: 937, intensity: 0.4, width: average, fwhm: 16, window: [934, 940], rule: vapor-width}
  - {position: 1008, intensity: 1.2, width: average, fwhm: 19, shape: shoulder, window: [1005, 1011], rule: vapor-width}
  - {position: 1058, intensity: 13.5, width: average, fwhm: 27, window: [1055, 1061], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1028, 1088], rule: vapor-essential}}
  - {position: 1133, intensity: 2, width: average, fwhm: 25, window: [1130, 1136], rule: vapor-width, major: [1, 6]}
  - {position: 1206, intensity: 0.3, width: average, fwhm: 23, window: [1203, 1209], rule: vapor-width}
  - {position: 1280, intensity: 0.3, width: average, fwhm: 29, window: [1277, 1283], rule: vapor-width}
  - {position: 1395, intensity: 1, width: average, fwhm: 20, window: [1392, 1398], rule: vapor-width}
  - {position: 1446, intensity: 4.7, width: average, fwhm: 29, shape: shoulder, window: [1443, 1449], rule: vapor-width}
  - {position: 1480, intensity: 9.9, width: average, fwhm: 40, window: [1470, 1490], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 1583, intensity: 2.8, width: average, fwhm: 34, window: [1580, 1586], rule: vapor-width, major: [1, 7]}
  - {position: 1604, intensity: 1.2, width: sharp, fwhm: 10, shape: shoulder, window: [1602, 1606], rule: vapor-width}
  - {position: 1682, intensity: 0.3, width: average, fwhm: 22, window: [1679, 1685], rule: vapor-width}
  - {position: 1717, intensity: 0.3, width: average, fwhm: 25, window: [1714, 1720], rule: vapor-width}
  - {position: 1784, intensity: 0.4, width: average, fwhm: 26, window: [1781, 1787], rule: vapor-width}
  - {position: 1904, intensity: 0.5, width: average, fwhm: 28, window: [1901, 1907], rule: vapor-width}
  - {position: 1942, intensity: 0.4, width: average, fwhm: 23, window: [1939, 1945], rule: vapor-width}
  - {position: 2752, intensity: 0.2, width: average, fwhm: 31, window: [2749, 2755], rule: vapor-width}
  - {position: 2877, intensity: 1.3, width: average, fwhm: 31, window: [2874, 2880], rule: vapor-width}
  - {position: 2942, intensity: 3.5, width: average, fwhm: 43, window: [2932, 2952], rule: vapor-width, major: [1, 8]}
  - {position: 2968, intensity: 2.7, width: sharp, fwhm: 10, shape: shoulder, window: [2966, 2970], rule: vapor-width}
  - {position: 2984, intensity: 2.9, width: average, fwhm: 18, shape: poorly-formed, window: [2981, 2987], rule: vapor-width, major: [1, 7]}
  - {position: 3032, intensity: 3, width: average, fwhm: 29, window: [3029, 3035], rule: vapor-width, major: [1, 7]}
  - {position: 3077, intensity: 6.4, width: average, fwhm: 35, window: [3067, 3087], rule: vapor-width, major: [1, 10]}
- name: cyclopentane
  phase: vapor
  structure: C1CCCC1
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 895, intensity: 0.4, width: average, fwhm: 33, window: [892, 898], rule: vapor-width}
  - {position: 913, intensity: 0.2, width: average, fwhm: 17, window: [910, 916], rule: vapor-width}
  - {position: 1462, intensity: 0.7, width: average, fwhm: 47, window: [1452, 1472], rule: vapor-width}
  - {position: 2866, intensity: 4.5, width: sharp, fwhm: 10, shape: shoulder, window: [2864, 2868], rule: vapor-width}
  - {position: 2882, intensity: 6, width: average, fwhm: 37, window: [2872, 2892], rule: vapor-width, major: [1, 10]}
  - {position: 2896, intensity: 5.8, width: sharp, fwhm: 11, shape: shoulder, window: [2894, 2898], rule: vapor-width}
  - {position: 2948, intensity: 13.2, width: sharp, fwhm: 16, shape: shoulder, window: [2945, 2951], rule: vapor-width}
  - {position: 2966, intensity: 20, width: average, fwhm: 46, window: [2956, 2976], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2936, 2996], rule: vapor-essential}}
  - {position: 2984, intensity: 10, width: sharp, fwhm: 16, shape: shoulder, window: [2981, 2987], rule: vapor-width}
- name: '1,2-dibromoethane'
  phase: vapor
  structure: BrCCBr
  functionalities: [BROMO]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 474, intensity: 0.2, width: sharp, fwhm: 8, window: [472, 476], rule: vapor-width}
  - {position: 598, intensity: 20, width: average, fwhm: 20, window: [595, 601], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [568, 628], rule: vapor-essential}}
  - {position: 790, intensity: 0.6, width: average, fwhm: 36, window: [780, 800], rule: vapor-width}
  - {position: 841, intensity: 1.3, width: average, fwhm: 24, window: [838, 844], rule: vapor-width}
  - {position: 1085, intensity: 0.3, width: average, fwhm: 54, window: [1075, 1095], rule: vapor-width}
  - {position: 1188, intensity: 14.8, width: average, fwhm: 18, window: [1185, 1191], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [1158, 1218], rule: vapor-essential}}
  - {position: 1250, intensity: 4.7, width: average, fwhm: 22, window: [1247, 1253], rule: vapor-width, major: [1, 9]}
  - {position: 1428, intensity: 1.2, width: average, fwhm: 20, shape: shoulder, window: [1425, 1431], rule: vapor-width}
  - {position: 1446, intensity: 1.4, width: average, fwhm: 45, window: [1436, 1456], rule: vapor-width}
  - {position: 2878, intensity: 0.3, width: average, fwhm: 21, window: [2875, 2881], rule: vapor-width}
  - {position: 2962, intensity: 1, width: average, fwhm: 19, shape: shoulder, window: [2959, 2965], rule: vapor-width}
  - {position: 2974, intensity: 1.1, width: sharp, fwhm: 11, shape: poorly-formed, window: [2972, 2976], rule: vapor-width}
  - {position: 2994, intensity: 1.4, width: average, fwhm: 23, window: [2991, 2997], rule: vapor-width}
- name: '1,1-dichloroethane'
  phase: vapor
  structure: CC(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 574, intensity: 0.2, width: sharp, fwhm: 7, window: [572, 576], rule: vapor-width}
  - {position: 640, intensity: 2.2, width: sharp, fwhm: 14, shape: shoulder, window: [638, 642], rule: vapor-width}
  - {position: 659, intensity: 2.9, width: sharp, fwhm: 9, shape: poorly-formed, window: [657, 661], rule: vapor-width, major: [1, 7]}
  - {position: 697, intensity: 20, width: average, fwhm: 36, window: [687, 707], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [667, 727], rule: vapor-essential}}
  - {position: 714, intensity: 13.7, width: sharp, fwhm: 10, shape: shoulder, window: [712, 716], rule: vapor-width}
  - {position: 974, intensity: 2.2, width: sharp, fwhm: 15, shape: shoulder, window: [971, 977], rule: vapor-width}
  - {position: 990, intensity: 2.5, width: average, fwhm: 41, window: [980, 1000], rule: vapor-width, major: [1, 7]}
  - {position: 1059, intensity: 8.1, width: average, fwhm: 34, shape: split, window: [1056, 1062], rule: vapor-width, major: [1, 12]}
  - {position: 1070, intensity: 7.6, width: sharp, fwhm: 4, shape: split, window: [1068, 1072], rule: vapor-width, major: [1, 12]}
  - {position: 1218, intensity: 4.5, width: sharp, fwhm: 7, shape: shoulder, window: [1216, 1220], rule: vapor-width}
  - {position: 1230, intensity: 6.9, width: sharp, fwhm: 4, shape: split, window: [1228, 1232], rule: vapor-width, major: [1, 11]}
  - {position: 1238, intensity: 7.2, width: average, fwhm: 35, shape: split, window: [1228, 1248], rule: vapor-width, major: [1, 11]}
  - {position: 1274, intensity: 2.1, width: sharp, fwhm: 11, shape: poorly-formed, window: [1272, 1276], rule: vapor-width, major: [1, 6]}
  - {position: 1290, intensity: 1.6, width: sharp, fwhm: 13, shape: shoulder, window: [1288, 1292], rule: vapor-width}
  - {position: 1391, intensity: 2.1, width: average, fwhm: 35, window: [1381, 1401], rule: vapor-width, major: [1, 6]}
  - {position: 1432, intensity: 1.2, width: sharp, fwhm: 13, shape: shoulder, window: [1430, 1434], rule: vapor-width}
  - {position: 1449, intensity: 2.3, width: average, fwhm: 24, window: [1446, 1452], rule: vapor-width, major: [1, 6]}
  - {position: 2887, intensity: 0.4, width: average, fwhm: 41, window: [2877, 2897], rule: vapor-width}
  - {position: 2940, intensity: 1.3, width: average, fwhm: 19, shape: split, window: [2937, 2943], rule: vapor-width}
  - {position: 2954, intensity: 1.3, width: sharp, fwhm: 10, shape: split, window: [2952, 2956], rule: vapor-width}
  - {position: 2986, intensity: 2.1, width: sharp, fwhm: 11, shape: shoulder, window: [2984, 2988], rule: vapor-width}
  - {position: 2999, intensity: 3, width: sharp, fwhm: 5, shape: split, window: [2997, 3001], rule: vapor-width, major: [1, 7]}
  - {position: 3006, intensity: 3.1, width: average, fwhm: 39, shape: split, window: [2996, 3016], rule: vapor-width, major: [1, 7]}
- name: '1,2-dichloroethane'
  phase: vapor
  structure: ClCCCl
  functionalities: [CHLORO-MONO-PRIMARY]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 468, intensity: 0.2, width: average, fwhm: 33, window: [465, 471], rule: vapor-width}
  - {position: 658, intensity: 1.1, width: sharp, fwhm: 15, shape: shoulder, window: [655, 661], rule: vapor-width}
  - {position: 680, intensity: 3, width: average, fwhm: 19, shape: shoulder, window: [677, 683], rule: vapor-width}
  - {position: 723, intensity: 20, width: average, fwhm: 28, window: [720, 726], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [693, 753], rule: vapor-essential}}
  - {position: 732, intensity: 16.5, width: average, fwhm: 34, shape: shoulder, window: [729, 735], rule: vapor-width}
  - {position: 774, intensity: 0.4, width: sharp, fwhm: 11, window: [772, 776], rule: vapor-width}
  - {position: 790, intensity: 0.4, width: sharp, fwhm: 9, window: [788, 792], rule: vapor-width}
  - {position: 886, intensity: 1.6, width: average, fwhm: 31, window: [883, 889], rule: vapor-width, major: [1, 6]}
  - {position: 900, intensity: 1.3, width: sharp, fwhm: 11, shape: shoulder, window: [898, 902], rule: vapor-width}
  - {position: 944, intensity: 0.7, width: average, fwhm: 45, window: [934, 954], rule: vapor-width}
  - {position: 1024, intensity: 0.3, width: average, fwhm: 28, window: [1021, 1027], rule: vapor-width}
  - {position: 1226, intensity: 5.2, width: sharp, fwhm: 11, shape: shoulder, window: [1224, 1228], rule: vapor-width}
  - {position: 1239, intensity: 5.9, width: average, fwhm: 27, window: [1236, 1242], rule: vapor-width, major: [1, 10]}
  - {position: 1289, intensity: 3.1, width: sharp, fwhm: 12, shape: split, window: [1287, 1291], rule: vapor-width, major: [1, 7]}
  - {position: 1294, intensity: 3.2, width: average, fwhm: 34, shape: split, window: [1291, 1297], rule: vapor-width, major: [1, 7]}
  - {position: 1449, intensity: 1.8, width: average, fwhm: 49, window: [1439, 1459], rule: vapor-width, major: [1, 6]}
  - {position: 1468, intensity: 1.3, width: sharp, fwhm: 12, shape: shoulder, window: [1466, 1470], rule: vapor-width}
  - {position: 2888, intensity: 0.6, width: average, fwhm: 34, window: [2885, 2891], rule: vapor-width}
  - {position: 2956, intensity: 2.1, width: average, fwhm: 19, shape: shoulder, window: [2953, 2959], rule: vapor-width}
  - {position: 2976, intensity: 3.1, width: average, fwhm: 66, window: [2966, 2986], rule: vapor-width, major: [1, 7]}
- name: '1,1-dichloroethene'
  phase: vapor
  structure: C=C(Cl)Cl
  functionalities: [OLEFIN]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 594, intensity: 2.3, width: sharp, fwhm: 13, shape: shoulder, window: [592, 596], rule: vapor-width}
  - {position: 608, intensity: 2.7, width: average, fwhm: 32, window: [605, 611], rule: vapor-width, major: [1, 7]}
  - {position: 794, intensity: 20, width: average, fwhm: 30, window: [791, 797], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [764, 824], rule: vapor-essential}}
  - {position: 868, intensity: 11, width: average, fwhm: 25, window: [865, 871], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 886, intensity: 4.7, width: sharp, fwhm: 6, shape: shoulder, window: [884, 888], rule: vapor-width}
  - {position: 1090, intensity: 17.9, width: average, fwhm: 32, window: [1087, 1093], rule: vapor-width, major: [1, 20], minor: [1, 10], essential: {window: [1060, 1120], rule: vapor-essential}}
  - {position: 1138, intensity: 2.6, width: average, fwhm: 30, window: [1135, 1141], rule: vapor-width, major: [1, 7]}
  - {position: 1148, intensity: 2.1, width: sharp, fwhm: 8, shape: shoulder, window: [1146, 1150], rule: vapor-width}
  - {position: 1318, intensity: 0.2, width: average, fwhm: 36, window: [1308, 1328], rule: vapor-width}
  - {position: 1394, intensity: 0.5, width: average, fwhm: 31, window: [1391, 1397], rule: vapor-width}
  - {position: 1560, intensity: 2.7, width: sharp, fwhm: 13, shape: shoulder, window: [1558, 1562], rule: vapor-width}
  - {position: 1574, intensity: 3.1, width: average, fwhm: 37, window: [1564, 1584], rule: vapor-width, major: [1, 7]}
  - {position: 1612, intensity: 9.5, width: sharp, fwhm: 13, shape: shoulder, window: [1610, 1614], rule: vapor-width}
  - {position: 1627, intensity: 11, width: average, fwhm: 34, window: [1624, 1630], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1749, intensity: 0.3, width: average, fwhm: 34, window: [1746, 1752], rule: vapor-width}
- name: dichloromethane
  phase: vapor
  structure: ClCCl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 707, intensity: 0.9, width: sharp, fwhm: 10, window: [705, 709], rule: vapor-width}
  - {position: 722, intensity: 1.6, width: sharp, fwhm: 10, shape: shoulder, window: [720, 724], rule: vapor-width}
  - {position: 750, intensity: 20, width: average, fwhm: 28, shape: split, window: [747, 753], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [720, 780], rule: vapor-essential}}
  - {position: 764, intensity: 16.9, width: sharp, fwhm: 5, shape: split, window: [762, 766], rule: vapor-width, major: [1, 20], minor: [1, 9], essential: {window: [734, 794], rule: vapor-essential}}
  - {position: 1261, intensity: 5, width: sharp, fwhm: 12, window: [1259, 1263], rule: vapor-width, major: [1, 9]}
  - {position: 1276, intensity: 5.6, width: sharp, fwhm: 12, window: [1274, 1278], rule: vapor-width, major: [1, 10]}
  - {position: 2989, intensity: 0.6, width: sharp, fwhm: 16, window: [2986, 2992], rule: vapor-width}
  - {position: 3006, intensity: 0.6, width: average, fwhm: 25, window: [3003, 3009], rule: vapor-width}
- name: diethyl ether
  phase: vapor
  structure: CCOCC
  functionalities: [ETHER-SATURATED]
  source: Coblentz Society; vapor
  bands:
  - {position: 844, intensity: 1.3, width: average, fwhm: 39, window: [834, 854], rule: vapor-width}
  - {position: 858, intensity: 1.1, width: sharp, fwhm: 15, shape: shoulder, window: [855, 861], rule: vapor-width}
  - {position: 930, intensity: 1.4, width: average, fwhm: 31, window: [927, 933], rule: vapor-width}
  - {position: 944, intensity: 1.1, width: sharp, fwhm: 14, shape: shoulder, window: [942, 946], rule: vapor-width}
  - {position: 1034, intensity: 2.5, width: average, fwhm: 29, shape: shoulder, window: [1031, 1037], rule: vapor-width}
  - {position: 1075, intensity: 6.9, width: average, fwhm: 35, window: [1065, 1085], rule: vapor-width, major: [1, 11]}
  - {position: 1086, intensity: 6.4, width: sharp, fwhm: 8, shape: shoulder, window: [1084, 1088], rule: vapor-width}
  - {position: 1128, intensity: 20, width: average, fwhm: 58, window: [1118, 1138], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1098, 1158], rule: vapor-essential}}
  - {position: 1152, intensity: 16.8, width: sharp, fwhm: 11, shape: shoulder, window: [1150, 1154], rule: vapor-width}
  - {position: 1166, intensity: 11.7, width: sharp, fwhm: 11, shape: shoulder, window: [1164, 1168], rule: vapor-width}
  - {position: 1198, intensity: 4.5, width: average, fwhm: 19, shape: shoulder, window: [1195, 1201], rule: vapor-width}
  - {position: 1297, intensity: 2.4, width: average, fwhm: 44, window: [1287, 1307], rule: vapor-width, major: [1, 6]}
  - {position: 1312, intensity: 1.8, width: sharp, fwhm: 8, shape: shoulder, window: [1310, 1314], rule: vapor-width}
  - {position: 1346, intensity: 6.7, width: sharp, fwhm: 15, shape: shoulder, window: [1343, 1349], rule: vapor-width}
  - {position: 1361, intensity: 8.4, width: sharp, fwhm: 12, window: [1359, 1363], rule: vapor-width, major: [1, 12]}
  - {position: 1378, intensity: 10.5, width: sharp, fwhm: 10, shape: shoulder, window: [1376, 1380], rule: vapor-width}
  - {position: 1390, intensity: 11.3, width: average, fwhm: 36, window: [1380, 1400], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1436, intensity: 3, width: average, fwhm: 26, shape: shoulder, window: [1433, 1439], rule: vapor-width}
  - {position: 1452, intensity: 3.5, width: average, fwhm: 42, window: [1442, 1462], rule: vapor-width, major: [1, 8]}
  - {position: 1473, intensity: 2.8, width: sharp, fwhm: 8, shape: poorly-formed, window: [1471, 1475], rule: vapor-width, major: [1, 7]}
  - {position: 1490, intensity: 1.9, width: sharp, fwhm: 12, shape: shoulder, window: [1488, 1492], rule: vapor-width}
  - {position: 1978, intensity: 1, width: average, fwhm: 33, window: [1975, 1981], rule: vapor-width}
  - {position: 2706, intensity: 1.3, width: average, fwhm: 20, shape: shoulder, window: [2703, 2709], rule: vapor-width}
  - {position: 2794, intensity: 4.8, width: average, fwhm: 24, shape: shoulder, window: [2791, 2797], rule: vapor-width}
  - {position: 2818, intensity: 6.2, width: sharp, fwhm: 10, shape: shoulder, window: [2816, 2820], rule: vapor-width}
  - {position: 2860, intensity: 19.3, width: average, fwhm: 69, window: [2850, 2870], rule: vapor-width, major: [1, 20], minor: [1, 11], essential: {window: [2830, 2890], rule: vapor-essential}}
  - {position: 2888, intensity: 16.3, width: sharp, fwhm: 14, shape: shoulder, window: [2886, 2890], rule: vapor-width}
  - {position: 2946, intensity: 12.8, width: average, fwhm: 28, shape: shoulder, window: [2943, 2949], rule: vapor-width}
  - {position: 2981, intensity: 18.4, width: broad, fwhm: 77, window: [2956, 3006], rule: vapor-width, major: [1, 20], minor: [1, 10], essential: {window: [2951, 3011], rule: vapor-essential}}
  - {position: 3004, intensity: 14.1, width: average, fwhm: 20, shape: shoulder, window: [3001, 3007], rule: vapor-width}
- name: dimethyl disulfide
  phase: vapor
  structure: CSSC
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 572, intensity: 0.3, width: sharp, fwhm: 7, window: [570, 574], rule: vapor-width}
  - {position: 691, intensity: 1.1, width: average, fwhm: 37, window: [681, 701], rule: vapor-width}
  - {position: 766, intensity: 0.4, width: sharp, fwhm: 8, window: [764, 768], rule: vapor-width}
  - {position: 955, intensity: 6.4, width: average, fwhm: 34, window: [952, 958], rule: vapor-width, major: [1, 10]}
  - {position: 1306, intensity: 4.2, width: average, fwhm: 39, window: [1296, 1316], rule: vapor-width, major: [1, 8]}
  - {position: 1320, intensity: 3.6, width: average, fwhm: 54, shape: shoulder, window: [1310, 1330], rule: vapor-width}
  - {position: 1431, intensity: 8.8, width: average, fwhm: 47, window: [1421, 1441], rule: vapor-width, major: [1, 13]}
  - {position: 1452, intensity: 6.1, width: sharp, fwhm: 12, shape: shoulder, window: [1450, 1454], rule: vapor-width}
  - {position: 1545, intensity: 0.9, width: average, fwhm: 72, window: [1535, 1555], rule: vapor-width}
  - {position: 1993, intensity: 0.2, width: average, fwhm: 39, window: [1983, 2003], rule: vapor-width}
  - {position: 2262, intensity: 0.4, width: average, fwhm: 44, window: [2252, 2272], rule: vapor-width}
  - {position: 2375, intensity: 0.5, width: average, fwhm: 34, window: [2372, 2378], rule: vapor-width}
  - {position: 2744, intensity: 0.3, width: average, fwhm: 53, window: [2734, 2754], rule: vapor-width}
  - {position: 2842, intensity: 3.8, width: average, fwhm: 47, window: [2832, 2852], rule: vapor-width, major: [1, 8]}
  - {position: 2918, intensity: 18.2, width: sharp, fwhm: 10, shape: shoulder, window: [2916, 2920], rule: vapor-width}
  - {position: 2929, intensity: 20, width: average, fwhm: 36, window: [2919, 2939], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2899, 2959], rule: vapor-essential}}
  - {position: 3000, intensity: 8.7, width: average, fwhm: 40, window: [2990, 3010], rule: vapor-width, major: [1, 13]}
  - {position: 3090, intensity: 1, width: average, fwhm: 72, window: [3080, 3100], rule: vapor-width}
  - {position: 3240, intensity: 0.3, width: broad, fwhm: 86, window: [3215, 3265], rule: vapor-width}
  - {position: 3881, intensity: 0.3, width: average, fwhm: 39, window: [3871, 3891], rule: vapor-width}
  - {position: 3943, intensity: 0.2, width: average, fwhm: 21, window: [3940, 3946], rule: vapor-width}
- name: '1,4-dioxane'
  phase: vapor
  structure: C1COCCO1
  functionalities: [ETHER-SATURATED]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 600, intensity: 1.5, width: sharp, fwhm: 10, shape: shoulder, window: [598, 602], rule: vapor-width}
  - {position: 614, intensity: 2.3, width: average, fwhm: 38, window: [604, 624], rule: vapor-width, major: [1, 6]}
  - {position: 628, intensity: 1.7, width: sharp, fwhm: 12, shape: shoulder, window: [626, 630], rule: vapor-width}
  - {position: 880, intensity: 15, width: average, fwhm: 27, window: [877, 883], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [850, 910], rule: vapor-essential}}
  - {position: 890, intensity: 13.2, width: sharp, fwhm: 8, shape: shoulder, window: [888, 892], rule: vapor-width}
  - {position: 1050, intensity: 1.8, width: sharp, fwhm: 10, window: [1048, 1052], rule: vapor-width, major: [1, 6]}
  - {position: 1066, intensity: 1.6, width: average, fwhm: 16, shape: shoulder, window: [1063, 1069], rule: vapor-width}
  - {position: 1131, intensity: 20, width: average, fwhm: 41, window: [1121, 1141], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1101, 1161], rule: vapor-essential}}
  - {position: 1242, intensity: 3.9, width: sharp, fwhm: 12, shape: shoulder, window: [1240, 1244], rule: vapor-width}
  - {position: 1262, intensity: 5.4, width: average, fwhm: 39, window: [1252, 1272], rule: vapor-width, major: [1, 9]}
  - {position: 1290, intensity: 2, width: sharp, fwhm: 9, shape: poorly-formed, window: [1288, 1292], rule: vapor-width, major: [1, 6]}
  - {position: 1354, intensity: 1.4, width: sharp, fwhm: 13, shape: shoulder, window: [1352, 1356], rule: vapor-width}
  - {position: 1370, intensity: 1.8, width: average, fwhm: 38, window: [1360, 1380], rule: vapor-width, major: [1, 6]}
  - {position: 1448, intensity: 1.5, width: sharp, fwhm: 8, shape: shoulder, window: [1446, 1450], rule: vapor-width}
  - {position: 1458, intensity: 2, width: average, fwhm: 34, window: [1455, 1461], rule: vapor-width, major: [1, 6]}
  - {position: 1474, intensity: 1.1, width: sharp, fwhm: 10, shape: shoulder, window: [1472, 1476], rule: vapor-width}
  - {position: 1996, intensity: 0.5, width: average, fwhm: 58, window: [1986, 2006], rule: vapor-width}
  - {position: 2691, intensity: 0.9, width: average, fwhm: 39, window: [2681, 2701], rule: vapor-width}
  - {position: 2752, intensity: 1.1, width: average, fwhm: 37, window: [2742, 2762], rule: vapor-width}
  - {position: 2848, intensity: 10.3, width: average, fwhm: 16, shape: shoulder, window: [2845, 2851], rule: vapor-width}
  - {position: 2865, intensity: 17.8, width: average, fwhm: 37, window: [2855, 2875], rule: vapor-width, major: [1, 20], minor: [1, 10], essential: {window: [2835, 2895], rule: vapor-essential}}
  - {position: 2880, intensity: 9.6, width: sharp, fwhm: 6, shape: shoulder, window: [2878, 2882], rule: vapor-width}
  - {position: 2898, intensity: 8, width: sharp, fwhm: 9, shape: poorly-formed, window: [2896, 2900], rule: vapor-width, major: [1, 12]}
  - {position: 2920, intensity: 7.1, width: sharp, fwhm: 15, window: [2918, 2922], rule: vapor-width, major: [1, 11]}
  - {position: 2956, intensity: 12.9, width: sharp, fwhm: 10, shape: shoulder, window: [2954, 2958], rule: vapor-width}
  - {position: 2970, intensity: 16.9, width: average, fwhm: 38, window: [2960, 2980], rule: vapor-width, major: [1, 20], minor: [1, 9], essential: {window: [2940, 3000], rule: vapor-essential}}
  - {position: 2984, intensity: 11.6, width: sharp, fwhm: 11, shape: shoulder, window: [2982, 2986], rule: vapor-width}
- name: 2-ethoxyethanol
  phase: vapor
  structure: CCOCCO
  functionalities: [ALCOHOL-PRIMARY, ETHER-SATURATED]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 534, intensity: 0.5, width: average, fwhm: 31, window: [531, 537], rule: vapor-width}
  - {position: 825, intensity: 0.5, width: average, fwhm: 42, window: [815, 835], rule: vapor-width}
  - {position: 882, intensity: 1.3, width: average, fwhm: 52, shape: shoulder, window: [872, 892], rule: vapor-width}
  - {position: 896, intensity: 1.5, width: average, fwhm: 62, window: [886, 906], rule: vapor-width, major: [1, 6]}
  - {position: 924, intensity: 1, width: average, fwhm: 21, shape: shoulder, window: [921, 927], rule: vapor-width}
  - {position: 1066, intensity: 14.1, width: average, fwhm: 39, window: [1056, 1076], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1036, 1096], rule: vapor-essential}}
  - {position: 1133, intensity: 20, width: average, fwhm: 40, window: [1123, 1143], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1103, 1163], rule: vapor-essential}}
  - {position: 1211, intensity: 2.1, width: average, fwhm: 30, shape: poorly-formed, window: [1208, 1214], rule: vapor-width, major: [1, 6]}
  - {position: 1348, intensity: 3.5, width: average, fwhm: 42, shape: shoulder, window: [1338, 1358], rule: vapor-width}
  - {position: 1362, intensity: 4.1, width: average, fwhm: 23, shape: poorly-formed, window: [1359, 1365], rule: vapor-width, major: [1, 8]}
  - {position: 1386, intensity: 4.2, width: average, fwhm: 42, window: [1376, 1396], rule: vapor-width, major: [1, 8]}
  - {position: 1410, intensity: 2.8, width: average, fwhm: 23, shape: shoulder, window: [1407, 1413], rule: vapor-width}
  - {position: 1465, intensity: 1.5, width: average, fwhm: 37, window: [1455, 1475], rule: vapor-width, major: [1, 6]}
  - {position: 1757, intensity: 0.6, width: average, fwhm: 37, window: [1747, 1767], rule: vapor-width}
  - {position: 1954, intensity: 0.3, width: average, fwhm: 61, window: [1944, 1964], rule: vapor-width}
  - {position: 2883, intensity: 13.9, width: average, fwhm: 66, window: [2873, 2893], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [2853, 2913], rule: vapor-essential}}
  - {position: 2936, intensity: 9.8, width: average, fwhm: 45, shape: shoulder, window: [2926, 2946], rule: vapor-width}
  - {position: 2949, intensity: 10, width: average, fwhm: 50, shape: poorly-formed, window: [2939, 2959], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 2974, intensity: 9.6, width: sharp, fwhm: 12, shape: poorly-formed, window: [2972, 2976], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 2990, intensity: 7.9, width: average, fwhm: 40, shape: shoulder, window: [2980, 3000], rule: vapor-width}
  - {position: 3634, intensity: 2.8, width: average, fwhm: 36, window: [3624, 3644], rule: vapor-width, major: [1, 7]}
- name: ethyl acetate
  phase: vapor
  structure: CCOC(C)=O
  functionalities: [ESTER-ACETATE]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 607, intensity: 0.3, width: sharp, fwhm: 8, window: [605, 609], rule: vapor-width}
  - {position: 628, intensity: 0.5, width: average, fwhm: 31, window: [625, 631], rule: vapor-width}
  - {position: 790, intensity: 0.2, width: average, fwhm: 30, window: [787, 793], rule: vapor-width}
  - {position: 851, intensity: 0.4, width: average, fwhm: 32, window: [848, 854], rule: vapor-width}
  - {position: 930, intensity: 0.4, width: average, fwhm: 40, window: [920, 940], rule: vapor-width}
  - {position: 1057, intensity: 5.6, width: average, fwhm: 29, window: [1054, 1060], rule: vapor-width, major: [1, 10]}
  - {position: 1103, intensity: 1.2, width: average, fwhm: 24, window: [1100, 1106], rule: vapor-width}
  - {position: 1112, intensity: 1.1, width: average, fwhm: 38, shape: shoulder, window: [1102, 1122], rule: vapor-width}
  - {position: 1244, intensity: 20, width: average, fwhm: 29, window: [1241, 1247], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1214, 1274], rule: vapor-essential}}
  - {position: 1307, intensity: 0.9, width: average, fwhm: 27, window: [1304, 1310], rule: vapor-width}
  - {position: 1378, intensity: 3.6, width: average, fwhm: 28, window: [1375, 1381], rule: vapor-width, major: [1, 8]}
  - {position: 1460, intensity: 0.8, width: average, fwhm: 63, window: [1450, 1470], rule: vapor-width}
  - {position: 1759, intensity: 11.9, width: sharp, fwhm: 7, shape: split, window: [1757, 1761], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1770, intensity: 12.8, width: average, fwhm: 29, shape: split, window: [1767, 1773], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 2950, intensity: 1.2, width: average, fwhm: 32, shape: shoulder, window: [2947, 2953], rule: vapor-width}
  - {position: 2982, intensity: 2.5, width: sharp, fwhm: 10, shape: shoulder, window: [2980, 2984], rule: vapor-width}
  - {position: 2995, intensity: 3.1, width: average, fwhm: 37, window: [2985, 3005], rule: vapor-width, major: [1, 7]}
- name: ethylbenzene
  phase: vapor
  structure: CCc1ccccc1
  functionalities: [PHENYL]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 697, intensity: 12.6, width: average, fwhm: 23, window: [694, 700], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 740, intensity: 5.5, width: sharp, fwhm: 8, shape: shoulder, window: [738, 742], rule: vapor-width}
  - {position: 750, intensity: 5.7, width: average, fwhm: 34, window: [747, 753], rule: vapor-width, major: [1, 10]}
  - {position: 772, intensity: 2.6, width: sharp, fwhm: 10, shape: shoulder, window: [770, 774], rule: vapor-width}
  - {position: 904, intensity: 0.6, width: average, fwhm: 20, window: [901, 907], rule: vapor-width}
  - {position: 967, intensity: 0.6, width: average, fwhm: 21, window: [964, 970], rule: vapor-width}
  - {position: 1033, intensity: 1.6, width: average, fwhm: 30, window: [1030, 1036], rule: vapor-width, major: [1, 6]}
  - {position: 1063, intensity: 1.3, width: average, fwhm: 25, window: [1060, 1066], rule: vapor-width}
  - {position: 1094, intensity: 0.5, width: sharp, fwhm: 9, window: [1092, 1096], rule: vapor-width}
  - {position: 1330, intensity: 1, width: average, fwhm: 24, window: [1327, 1333], rule: vapor-width}
  - {position: 1381, intensity: 0.8, width: average, fwhm: 23, window: [1378, 1384], rule: vapor-width}
  - {position: 1461, intensity: 3.9, width: average, fwhm: 30, window: [1458, 1464], rule: vapor-width, major: [1, 8]}
  - {position: 1499, intensity: 4.3, width: average, fwhm: 21, window: [1496, 1502], rule: vapor-width, major: [1, 8]}
  - {position: 1607, intensity: 2.4, width: average, fwhm: 22, window: [1604, 1610], rule: vapor-width, major: [1, 6]}
  - {position: 1741, intensity: 0.3, width: average, fwhm: 25, window: [1738, 1744], rule: vapor-width}
  - {position: 1801, intensity: 0.6, width: average, fwhm: 21, window: [1798, 1804], rule: vapor-width}
  - {position: 1873, intensity: 0.5, width: average, fwhm: 33, window: [1870, 1876], rule: vapor-width}
  - {position: 1948, intensity: 0.6, width: average, fwhm: 33, window: [1945, 1951], rule: vapor-width}
  - {position: 2791, intensity: 0.3, width: average, fwhm: 24, window: [2788, 2794], rule: vapor-width}
  - {position: 2886, intensity: 6.6, width: average, fwhm: 29, window: [2883, 2889], rule: vapor-width, major: [1, 11]}
  - {position: 2943, intensity: 10, width: average, fwhm: 21, window: [2940, 2946], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 2975, intensity: 20, width: average, fwhm: 22, window: [2972, 2978], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2945, 3005], rule: vapor-essential}}
  - {position: 3039, intensity: 10.9, width: average, fwhm: 25, window: [3036, 3042], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 3077, intensity: 7.1, width: average, fwhm: 28, window: [3074, 3080], rule: vapor-width, major: [1, 11]}
  - {position: 3102, intensity: 3, width: sharp, fwhm: 10, shape: shoulder, window: [3100, 3104], rule: vapor-width}
  - {position: 3122, intensity: 1.1, width: sharp, fwhm: 10, shape: shoulder, window: [3120, 3124], rule: vapor-width}
  - {position: 3183, intensity: 0.3, width: average, fwhm: 32, window: [3180, 3186], rule: vapor-width}
- name: ethylene oxide
  phase: vapor
  structure: C1CO1
  functionalities: [ETHER-SATURATED]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 820, intensity: 2.1, width: sharp, fwhm: 8, window: [818, 822], rule: vapor-width, major: [1, 6]}
  - {position: 838, intensity: 5.4, width: sharp, fwhm: 12, shape: shoulder, window: [836, 840], rule: vapor-width}
  - {position: 857, intensity: 8.4, width: sharp, fwhm: 11, shape: split, window: [855, 859], rule: vapor-width, major: [1, 12]}
  - {position: 871, intensity: 10.5, width: sharp, fwhm: 14, shape: split, window: [869, 873], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 882, intensity: 8.4, width: sharp, fwhm: 9, window: [880, 884], rule: vapor-width, major: [1, 12]}
  - {position: 900, intensity: 5.7, width: average, fwhm: 22, shape: shoulder, window: [897, 903], rule: vapor-width}
  - {position: 1143, intensity: 0.7, width: average, fwhm: 19, window: [1140, 1146], rule: vapor-width}
  - {position: 1152, intensity: 0.6, width: sharp, fwhm: 6, window: [1150, 1154], rule: vapor-width}
  - {position: 1169, intensity: 0.4, width: average, fwhm: 17, window: [1166, 1172], rule: vapor-width}
  - {position: 1248, intensity: 1.4, width: average, fwhm: 26, shape: shoulder, window: [1245, 1251], rule: vapor-width}
  - {position: 1264, intensity: 1.9, width: sharp, fwhm: 12, window: [1262, 1266], rule: vapor-width, major: [1, 6]}
  - {position: 1276, intensity: 2, width: average, fwhm: 31, shape: split, window: [1273, 1279], rule: vapor-width, major: [1, 6]}
  - {position: 1289, intensity: 1.5, width: sharp, fwhm: 8, shape: split, window: [1287, 1291], rule: vapor-width, major: [1, 6]}
  - {position: 1643, intensity: 0.4, width: average, fwhm: 20, window: [1640, 1646], rule: vapor-width}
  - {position: 2255, intensity: 0.2, width: average, fwhm: 38, window: [2245, 2265], rule: vapor-width}
  - {position: 2916, intensity: 1.8, width: average, fwhm: 22, window: [2913, 2919], rule: vapor-width, major: [1, 6]}
  - {position: 2930, intensity: 3.6, width: sharp, fwhm: 7, window: [2928, 2932], rule: vapor-width, major: [1, 8]}
  - {position: 2952, intensity: 2.4, width: average, fwhm: 30, window: [2949, 2955], rule: vapor-width, major: [1, 6]}
  - {position: 2990, intensity: 3.3, width: sharp, fwhm: 12, shape: poorly-formed, window: [2988, 2992], rule: vapor-width, major: [1, 7]}
  - {position: 3006, intensity: 6.3, width: sharp, fwhm: 8, window: [3004, 3008], rule: vapor-width, major: [1, 10]}
  - {position: 3031, intensity: 5.7, width: average, fwhm: 33, window: [3028, 3034], rule: vapor-width, major: [1, 10]}
  - {position: 3066, intensity: 20, width: sharp, fwhm: 6, window: [3064, 3068], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [3036, 3096], rule: vapor-essential}}
  - {position: 3092, intensity: 3.2, width: average, fwhm: 31, window: [3089, 3095], rule: vapor-width, major: [1, 7]}
  - {position: 3815, intensity: 0.2, width: sharp, fwhm: 9, window: [3813, 3817], rule: vapor-width}
  - {position: 3871, intensity: 0.2, width: average, fwhm: 43, window: [3861, 3881], rule: vapor-width}
- name: Freon-11
  phase: vapor
  structure: FC(Cl)(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI, FLUORO-MONO]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 845, intensity: 20, width: average, fwhm: 19, window: [842, 848], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [815, 875], rule: vapor-essential}}
  - {position: 933, intensity: 0.7, width: average, fwhm: 24, window: [930, 936], rule: vapor-width}
  - {position: 1066, intensity: 3, width: sharp, fwhm: 12, shape: shoulder, window: [1064, 1068], rule: vapor-width}
  - {position: 1082, intensity: 5.4, width: average, fwhm: 27, window: [1079, 1085], rule: vapor-width, major: [1, 9]}
- name: Freon-12
  phase: vapor
  structure: FC(F)(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI, FLUORO-DI]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 668, intensity: 0.6, width: average, fwhm: 26, window: [665, 671], rule: vapor-width}
  - {position: 889, intensity: 4.2, width: average, fwhm: 23, window: [886, 892], rule: vapor-width, major: [1, 8]}
  - {position: 912, intensity: 11.7, width: sharp, fwhm: 4, shape: shoulder, window: [910, 914], rule: vapor-width}
  - {position: 922, intensity: 20, width: average, fwhm: 23, window: [919, 925], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [892, 952], rule: vapor-essential}}
  - {position: 930, intensity: 15.7, width: sharp, fwhm: 6, shape: shoulder, window: [928, 932], rule: vapor-width}
  - {position: 1102, intensity: 15.2, width: average, fwhm: 26, window: [1099, 1105], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [1072, 1132], rule: vapor-essential}}
  - {position: 1146, intensity: 6.4, width: sharp, fwhm: 10, shape: shoulder, window: [1144, 1148], rule: vapor-width}
  - {position: 1160, intensity: 13.9, width: sharp, fwhm: 12, window: [1158, 1162], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1130, 1190], rule: vapor-essential}}
  - {position: 1174, intensity: 3.4, width: sharp, fwhm: 3, shape: shoulder, window: [1172, 1176], rule: vapor-width}
- name: Freon-13
  phase: vapor
  structure: FC(F)(F)Cl
  functionalities: [FLUORO-DI]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 782, intensity: 0.9, width: average, fwhm: 24, window: [779, 785], rule: vapor-width}
  - {position: 794, intensity: 0.8, width: sharp, fwhm: 7, window: [792, 796], rule: vapor-width}
  - {position: 1090, intensity: 5.8, width: sharp, fwhm: 10, shape: shoulder, window: [1088, 1092], rule: vapor-width}
  - {position: 1106, intensity: 12.3, width: average, fwhm: 19, shape: split, window: [1103, 1109], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1117, intensity: 12, width: sharp, fwhm: 8, shape: split, window: [1115, 1119], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1214, intensity: 20, width: average, fwhm: 21, window: [1211, 1217], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1184, 1244], rule: vapor-essential}}
- name: Freon-114
  phase: vapor
  structure: FC(F)(Cl)C(F)(F)Cl
  functionalities: [FLUORO-DI]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 617, intensity: 1, width: average, fwhm: 25, window: [614, 620], rule: vapor-width}
  - {position: 676, intensity: 0.4, width: average, fwhm: 23, window: [673, 679], rule: vapor-width}
  - {position: 737, intensity: 0.3, width: average, fwhm: 21, window: [734, 740], rule: vapor-width}
  - {position: 844, intensity: 10, width: average, fwhm: 23, window: [841, 847], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 885, intensity: 3.1, width: average, fwhm: 23, window: [882, 888], rule: vapor-width, major: [1, 7]}
  - {position: 921, intensity: 9.4, width: average, fwhm: 23, window: [918, 924], rule: vapor-width, major: [1, 13]}
  - {position: 950, intensity: 1.5, width: sharp, fwhm: 13, shape: shoulder, window: [948, 952], rule: vapor-width}
  - {position: 1050, intensity: 13.8, width: average, fwhm: 22, window: [1047, 1053], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1020, 1080], rule: vapor-essential}}
  - {position: 1136, intensity: 12.4, width: average, fwhm: 28, window: [1133, 1139], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 1184, intensity: 20, width: average, fwhm: 28, window: [1181, 1187], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1154, 1214], rule: vapor-essential}}
  - {position: 1231, intensity: 3, width: average, fwhm: 18, window: [1228, 1234], rule: vapor-width, major: [1, 7]}
  - {position: 1266, intensity: 3.6, width: average, fwhm: 27, window: [1263, 1269], rule: vapor-width, major: [1, 8]}
- name: hexane
  phase: vapor
  structure: CCCCCC
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 723, intensity: 0.3, width: average, fwhm: 55, window: [713, 733], rule: vapor-width}
  - {position: 893, intensity: 0.2, width: average, fwhm: 46, window: [883, 903], rule: vapor-width}
  - {position: 1388, intensity: 1.1, width: average, fwhm: 33, window: [1385, 1391], rule: vapor-width}
  - {position: 1465, intensity: 2.4, width: average, fwhm: 42, window: [1455, 1475], rule: vapor-width, major: [1, 6]}
  - {position: 2688, intensity: 0.2, width: average, fwhm: 32, window: [2685, 2691], rule: vapor-width}
  - {position: 2880, intensity: 10.4, width: average, fwhm: 27, window: [2877, 2883], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 2928, intensity: 18.3, width: average, fwhm: 40, shape: shoulder, window: [2918, 2938], rule: vapor-width}
  - {position: 2945, intensity: 20, width: broad, fwhm: 76, window: [2920, 2970], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2915, 2975], rule: vapor-essential}}
  - {position: 2966, intensity: 19.5, width: average, fwhm: 18, shape: poorly-formed, window: [2963, 2969], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2936, 2996], rule: vapor-essential}}
  - {position: 2976, intensity: 17.2, width: average, fwhm: 32, shape: shoulder, window: [2973, 2979], rule: vapor-width}
- name: 4-methyl-2-pentanone
  phase: vapor
  structure: CC(=O)CC(C)C
  functionalities: [KETONE-SATURATED]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 526, intensity: 0.9, width: average, fwhm: 28, window: [523, 529], rule: vapor-width}
  - {position: 591, intensity: 1.7, width: average, fwhm: 26, window: [588, 594], rule: vapor-width, major: [1, 6]}
  - {position: 636, intensity: 0.2, width: sharp, fwhm: 8, window: [634, 638], rule: vapor-width}
  - {position: 946, intensity: 1.3, width: average, fwhm: 51, window: [936, 956], rule: vapor-width}
  - {position: 1116, intensity: 1.5, width: average, fwhm: 32, shape: shoulder, window: [1113, 1119], rule: vapor-width}
  - {position: 1172, intensity: 7.5, width: average, fwhm: 38, window: [1162, 1182], rule: vapor-width, major: [1, 12]}
  - {position: 1237, intensity: 1.9, width: average, fwhm: 28, window: [1234, 1240], rule: vapor-width, major: [1, 6]}
  - {position: 1287, intensity: 2.4, width: average, fwhm: 37, window: [1277, 1297], rule: vapor-width, major: [1, 6]}
  - {position: 1365, intensity: 11.3, width: average, fwhm: 35, window: [1362, 1368], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1424, intensity: 2.5, width: average, fwhm: 27, shape: poorly-formed, window: [1421, 1427], rule: vapor-width, major: [1, 7]}
  - {position: 1469, intensity: 3.1, width: average, fwhm: 30, window: [1466, 1472], rule: vapor-width, major: [1, 7]}
  - {position: 1732, intensity: 19.5, width: average, fwhm: 34, window: [1729, 1735], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1702, 1762], rule: vapor-essential}}
  - {position: 2314, intensity: 0.2, width: average, fwhm: 38, window: [2304, 2324], rule: vapor-width}
  - {position: 2679, intensity: 0.2, width: average, fwhm: 49, window: [2669, 2689], rule: vapor-width}
  - {position: 2740, intensity: 0.3, width: average, fwhm: 20, window: [2737, 2743], rule: vapor-width}
  - {position: 2890, intensity: 8, width: average, fwhm: 24, shape: poorly-formed, window: [2887, 2893], rule: vapor-width, major: [1, 12]}
  - {position: 2967, intensity: 20, width: average, fwhm: 46, window: [2957, 2977], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2937, 2997], rule: vapor-essential}}
  - {position: 3450, intensity: 0.3, width: average, fwhm: 41, window: [3440, 3460], rule: vapor-width}
- name: 2-propanol
  phase: vapor
  structure: CC(C)O
  functionalities: [ALCOHOL-SECONDARY]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 816, intensity: 1.1, width: average, fwhm: 40, window: [806, 826], rule: vapor-width}
  - {position: 940, intensity: 4.8, width: sharp, fwhm: 11, shape: shoulder, window: [938, 942], rule: vapor-width}
  - {position: 954, intensity: 6.5, width: average, fwhm: 40, window: [944, 964], rule: vapor-width, major: [1, 11]}
  - {position: 968, intensity: 5.3, width: sharp, fwhm: 14, shape: shoulder, window: [966, 970], rule: vapor-width}
  - {position: 1073, intensity: 5, width: average, fwhm: 42, window: [1063, 1083], rule: vapor-width, major: [1, 9]}
  - {position: 1090, intensity: 4.2, width: sharp, fwhm: 11, shape: shoulder, window: [1088, 1092], rule: vapor-width}
  - {position: 1152, intensity: 6.9, width: average, fwhm: 55, window: [1142, 1162], rule: vapor-width, major: [1, 11]}
  - {position: 1236, intensity: 3.2, width: sharp, fwhm: 14, shape: shoulder, window: [1234, 1238], rule: vapor-width}
  - {position: 1252, intensity: 4.5, width: average, fwhm: 42, window: [1242, 1262], rule: vapor-width, major: [1, 9]}
  - {position: 1266, intensity: 3.2, width: sharp, fwhm: 11, shape: shoulder, window: [1264, 1268], rule: vapor-width}
  - {position: 1383, intensity: 7.5, width: average, fwhm: 37, window: [1373, 1393], rule: vapor-width, major: [1, 12]}
  - {position: 1462, intensity: 2.1, width: average, fwhm: 17, window: [1459, 1465], rule: vapor-width, major: [1, 6]}
  - {position: 1473, intensity: 2, width: sharp, fwhm: 8, window: [1471, 1475], rule: vapor-width, major: [1, 6]}
  - {position: 2665, intensity: 0.4, width: average, fwhm: 55, window: [2655, 2675], rule: vapor-width}
  - {position: 2888, intensity: 6.3, width: average, fwhm: 34, window: [2885, 2891], rule: vapor-width, major: [1, 10]}
  - {position: 2930, intensity: 4.6, width: sharp, fwhm: 10, shape: shoulder, window: [2928, 2932], rule: vapor-width}
  - {position: 2981, intensity: 20, width: average, fwhm: 37, window: [2971, 2991], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2951, 3011], rule: vapor-essential}}
  - {position: 2998, intensity: 9.2, width: average, fwhm: 16, shape: shoulder, window: [2995, 3001], rule: vapor-width}
  - {position: 3636, intensity: 1.3, width: average, fwhm: 71, shape: shoulder, window: [3626, 3646], rule: vapor-width}
  - {position: 3658, intensity: 2.1, width: average, fwhm: 44, window: [3648, 3668], rule: vapor-width, major: [1, 6]}
  - {position: 3672, intensity: 1.6, width: sharp, fwhm: 12, shape: shoulder, window: [3670, 3674], rule: vapor-width}
- name: propylene oxide
  phase: vapor
  structure: CC1CO1
  functionalities: [ETHER-SATURATED]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 752, intensity: 2.1, width: average, fwhm: 29, shape: shoulder, window: [749, 755], rule: vapor-width}
  - {position: 772, intensity: 3, width: average, fwhm: 20, window: [769, 775], rule: vapor-width, major: [1, 7]}
  - {position: 820, intensity: 10.8, width: average, fwhm: 18, shape: shoulder, window: [817, 823], rule: vapor-width}
  - {position: 836, intensity: 11.5, width: average, fwhm: 55, window: [826, 846], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 850, intensity: 10.2, width: average, fwhm: 18, shape: shoulder, window: [847, 853], rule: vapor-width}
  - {position: 946, intensity: 3.4, width: sharp, fwhm: 15, shape: poorly-formed, window: [944, 948], rule: vapor-width, major: [1, 7]}
  - {position: 964, intensity: 3.6, width: average, fwhm: 30, window: [961, 967], rule: vapor-width, major: [1, 8]}
  - {position: 1012, intensity: 2.4, width: average, fwhm: 20, window: [1009, 1015], rule: vapor-width, major: [1, 6]}
  - {position: 1030, intensity: 2.4, width: sharp, fwhm: 13, window: [1028, 1032], rule: vapor-width, major: [1, 6]}
  - {position: 1116, intensity: 2.7, width: average, fwhm: 52, window: [1106, 1126], rule: vapor-width, major: [1, 7]}
  - {position: 1132, intensity: 2.4, width: sharp, fwhm: 12, shape: shoulder, window: [1130, 1134], rule: vapor-width}
  - {position: 1160, intensity: 1, width: sharp, fwhm: 13, shape: shoulder, window: [1158, 1162], rule: vapor-width}
  - {position: 1264, intensity: 1.5, width: average, fwhm: 52, window: [1254, 1274], rule: vapor-width, major: [1, 6]}
  - {position: 1278, intensity: 1.4, width: average, fwhm: 26, shape: shoulder, window: [1275, 1281], rule: vapor-width}
  - {position: 1394, intensity: 5.8, width: average, fwhm: 21, shape: shoulder, window: [1391, 1397], rule: vapor-width}
  - {position: 1409, intensity: 7.6, width: average, fwhm: 31, shape: split, window: [1406, 1412], rule: vapor-width, major: [1, 12]}
  - {position: 1424, intensity: 6.6, width: sharp, fwhm: 13, shape: split, window: [1422, 1426], rule: vapor-width, major: [1, 11]}
  - {position: 1464, intensity: 2.7, width: average, fwhm: 22, window: [1461, 1467], rule: vapor-width, major: [1, 7]}
  - {position: 1488, intensity: 2.1, width: sharp, fwhm: 12, shape: shoulder, window: [1486, 1490], rule: vapor-width}
  - {position: 1504, intensity: 1.8, width: average, fwhm: 17, shape: shoulder, window: [1501, 1507], rule: vapor-width}
  - {position: 1754, intensity: 0.3, width: average, fwhm: 50, window: [1744, 1764], rule: vapor-width}
  - {position: 2261, intensity: 0.3, width: broad, fwhm: 79, window: [2236, 2286], rule: vapor-width}
  - {position: 2809, intensity: 0.7, width: average, fwhm: 39, window: [2799, 2819], rule: vapor-width}
  - {position: 2868, intensity: 1.8, width: average, fwhm: 16, shape: shoulder, window: [2865, 2871], rule: vapor-width}
  - {position: 2924, intensity: 7.6, width: average, fwhm: 19, shape: shoulder, window: [2921, 2927], rule: vapor-width}
  - {position: 2942, intensity: 9.3, width: sharp, fwhm: 10, shape: shoulder, window: [2940, 2944], rule: vapor-width}
  - {position: 2984, intensity: 16.1, width: sharp, fwhm: 13, shape: shoulder, window: [2982, 2986], rule: vapor-width}
  - {position: 3001, intensity: 20, width: broad, fwhm: 94, window: [2976, 3026], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2971, 3031], rule: vapor-essential}}
  - {position: 3049, intensity: 12.7, width: sharp, fwhm: 7, window: [3047, 3051], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 3066, intensity: 6.9, width: sharp, fwhm: 14, shape: shoulder, window: [3064, 3068], rule: vapor-width}
- name: pyridine
  phase: vapor
  structure: c1ccncc1
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 545, intensity: 0.6, width: average, fwhm: 22, window: [542, 548], rule: vapor-width}
  - {position: 586, intensity: 1.8, width: sharp, fwhm: 15, shape: shoulder, window: [583, 589], rule: vapor-width}
  - {position: 604, intensity: 2.1, width: average, fwhm: 41, window: [594, 614], rule: vapor-width, major: [1, 6]}
  - {position: 681, intensity: 13.5, width: sharp, fwhm: 16, window: [678, 684], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [651, 711], rule: vapor-essential}}
  - {position: 699, intensity: 20, width: average, fwhm: 36, window: [689, 709], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [669, 729], rule: vapor-essential}}
  - {position: 722, intensity: 13.4, width: average, fwhm: 16, shape: shoulder, window: [719, 725], rule: vapor-width}
  - {position: 743, intensity: 6, width: sharp, fwhm: 8, window: [741, 745], rule: vapor-width, major: [1, 10]}
  - {position: 761, intensity: 2.4, width: sharp, fwhm: 12, window: [759, 763], rule: vapor-width, major: [1, 6]}
  - {position: 981, intensity: 1.8, width: sharp, fwhm: 8, shape: poorly-formed, window: [979, 983], rule: vapor-width, major: [1, 6]}
  - {position: 1024, intensity: 3.8, width: average, fwhm: 54, shape: split, window: [1014, 1034], rule: vapor-width, major: [1, 8]}
  - {position: 1040, intensity: 3.6, width: sharp, fwhm: 8, shape: split, window: [1038, 1042], rule: vapor-width, major: [1, 8]}
  - {position: 1082, intensity: 1, width: sharp, fwhm: 10, window: [1080, 1084], rule: vapor-width}
  - {position: 1132, intensity: 1.4, width: average, fwhm: 21, shape: shoulder, window: [1129, 1135], rule: vapor-width}
  - {position: 1153, intensity: 1.6, width: average, fwhm: 41, window: [1143, 1163], rule: vapor-width, major: [1, 6]}
  - {position: 1214, intensity: 1.5, width: average, fwhm: 42, shape: split, window: [1204, 1224], rule: vapor-width, major: [1, 6]}
  - {position: 1228, intensity: 1.5, width: sharp, fwhm: 8, shape: split, window: [1226, 1230], rule: vapor-width, major: [1, 6]}
  - {position: 1375, intensity: 0.3, width: average, fwhm: 48, window: [1365, 1385], rule: vapor-width}
  - {position: 1440, intensity: 10.6, width: average, fwhm: 41, shape: split, window: [1430, 1450], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1449, intensity: 10.5, width: sharp, fwhm: 11, shape: split, window: [1447, 1451], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1570, intensity: 9.4, width: sharp, fwhm: 14, shape: shoulder, window: [1568, 1572], rule: vapor-width}
  - {position: 1586, intensity: 14.2, width: average, fwhm: 32, window: [1583, 1589], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [1556, 1616], rule: vapor-essential}}
  - {position: 1868, intensity: 0.8, width: average, fwhm: 45, window: [1858, 1878], rule: vapor-width}
  - {position: 1918, intensity: 1.1, width: average, fwhm: 44, window: [1908, 1928], rule: vapor-width}
  - {position: 1968, intensity: 0.7, width: average, fwhm: 44, window: [1958, 1978], rule: vapor-width}
  - {position: 2372, intensity: 0.3, width: average, fwhm: 25, window: [2369, 2375], rule: vapor-width}
  - {position: 3026, intensity: 8.8, width: average, fwhm: 25, shape: shoulder, window: [3023, 3029], rule: vapor-width}
  - {position: 3046, intensity: 10.1, width: average, fwhm: 17, shape: poorly-formed, window: [3043, 3049], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 3077, intensity: 14, width: average, fwhm: 47, window: [3067, 3087], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [3047, 3107], rule: vapor-essential}}
  - {position: 3098, intensity: 11.2, width: average, fwhm: 25, shape: shoulder, window: [3095, 3101], rule: vapor-width}
  - {position: 3161, intensity: 0.4, width: average, fwhm: 43, window: [3151, 3171], rule: vapor-width}
- name: styrene
  phase: vapor
  structure: C=Cc1ccccc1
  functionalities: [OLEFIN, PHENYL]
  source: Coblentz Society; vapor
  bands:
  - {position: 561, intensity: 1, width: average, fwhm: 19, window: [558, 564], rule: vapor-width}
  - {position: 700, intensity: 20, width: sharp, fwhm: 9, window: [698, 702], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [670, 730], rule: vapor-essential}}
  - {position: 780, intensity: 14.2, width: sharp, fwhm: 11, window: [778, 782], rule: vapor-width, major: [1, 18], minor: [1, 6], essential: {window: [750, 810], rule: vapor-essential}}
  - {position: 915, intensity: 12, width: sharp, fwhm: 12, window: [913, 917], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 984, intensity: 2.2, width: sharp, fwhm: 10, shape: shoulder, window: [982, 986], rule: vapor-width}
  - {position: 997, intensity: 4.1, width: average, fwhm: 21, window: [994, 1000], rule: vapor-width, major: [1, 8]}
  - {position: 1025, intensity: 1.7, width: average, fwhm: 20, window: [1022, 1028], rule: vapor-width, major: [1, 6]}
  - {position: 1424, intensity: 1.2, width: average, fwhm: 26, window: [1421, 1427], rule: vapor-width}
  - {position: 1441, intensity: 0.7, width: sharp, fwhm: 6, window: [1439, 1443], rule: vapor-width}
  - {position: 1462, intensity: 1.1, width: sharp, fwhm: 7, window: [1460, 1464], rule: vapor-width}
  - {position: 1502, intensity: 3.3, width: average, fwhm: 20, window: [1499, 1505], rule: vapor-width, major: [1, 7]}
  - {position: 1544, intensity: 0.8, width: sharp, fwhm: 7, window: [1542, 1546], rule: vapor-width}
  - {position: 1562, intensity: 1, width: sharp, fwhm: 7, window: [1560, 1564], rule: vapor-width}
  - {position: 1579, intensity: 0.9, width: sharp, fwhm: 8, window: [1577, 1581], rule: vapor-width}
  - {position: 1608, intensity: 0.9, width: sharp, fwhm: 12, window: [1606, 1610], rule: vapor-width}
  - {position: 1620, intensity: 1, width: sharp, fwhm: 6, window: [1618, 1622], rule: vapor-width}
  - {position: 1641, intensity: 2.7, width: average, fwhm: 24, window: [1638, 1644], rule: vapor-width, major: [1, 7]}
  - {position: 1656, intensity: 1.2, width: sharp, fwhm: 4, shape: shoulder, window: [1654, 1658], rule: vapor-width}
  - {position: 1689, intensity: 0.9, width: sharp, fwhm: 7, window: [1687, 1691], rule: vapor-width}
  - {position: 1703, intensity: 1, width: sharp, fwhm: 7, window: [1701, 1705], rule: vapor-width}
  - {position: 1828, intensity: 1.4, width: average, fwhm: 21, window: [1825, 1831], rule: vapor-width}
  - {position: 2990, intensity: 1.2, width: average, fwhm: 22, shape: shoulder, window: [2987, 2993], rule: vapor-width}
  - {position: 3032, intensity: 6.2, width: sharp, fwhm: 8, shape: split, window: [3030, 3034], rule: vapor-width, major: [1, 10]}
  - {position: 3046, intensity: 6.7, width: average, fwhm: 36, shape: split, window: [3036, 3056], rule: vapor-width, major: [1, 11]}
  - {position: 3080, intensity: 8.8, width: average, fwhm: 32, window: [3077, 3083], rule: vapor-width, major: [1, 13]}
  - {position: 3096, intensity: 8.7, width: sharp, fwhm: 10, shape: poorly-formed, window: [3094, 3098], rule: vapor-width, major: [1, 13]}
  - {position: 3108, intensity: 6, width: sharp, fwhm: 8, shape: shoulder, window: [3106, 3110], rule: vapor-width}
  - {position: 3565, intensity: 0.8, width: average, fwhm: 51, window: [3555, 3575], rule: vapor-width}
  - {position: 3655, intensity: 0.7, width: average, fwhm: 32, window: [3652, 3658], rule: vapor-width}
  - {position: 3726, intensity: 0.9, width: average, fwhm: 27, window: [3723, 3729], rule: vapor-width}
- name: tetrachloroethylene
  phase: vapor
  structure: ClC(Cl)=C(Cl)Cl
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 756, intensity: 0.7, width: sharp, fwhm: 8, window: [754, 758], rule: vapor-width}
  - {position: 781, intensity: 5.1, width: average, fwhm: 18, window: [778, 784], rule: vapor-width, major: [1, 9]}
  - {position: 803, intensity: 2.6, width: average, fwhm: 16, window: [800, 806], rule: vapor-width, major: [1, 7]}
  - {position: 917, intensity: 20, width: average, fwhm: 18, window: [914, 920], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [887, 947], rule: vapor-essential}}
- name: tetrahydrofuran
  phase: vapor
  structure: C1CCOC1
  functionalities: [ETHER-SATURATED]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 648, intensity: 0.4, width: average, fwhm: 38, window: [638, 658], rule: vapor-width}
  - {position: 674, intensity: 0.4, width: sharp, fwhm: 7, window: [672, 676], rule: vapor-width}
  - {position: 919, intensity: 5.2, width: average, fwhm: 43, window: [909, 929], rule: vapor-width, major: [1, 9]}
  - {position: 1082, intensity: 11.4, width: average, fwhm: 48, window: [1072, 1092], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 1100, intensity: 8.6, width: average, fwhm: 68, shape: shoulder, window: [1090, 1110], rule: vapor-width}
  - {position: 1178, intensity: 1.1, width: average, fwhm: 62, window: [1168, 1188], rule: vapor-width}
  - {position: 1367, intensity: 0.4, width: average, fwhm: 42, window: [1357, 1377], rule: vapor-width}
  - {position: 1460, intensity: 0.7, width: average, fwhm: 48, window: [1450, 1470], rule: vapor-width}
  - {position: 1987, intensity: 0.3, width: average, fwhm: 64, window: [1977, 1997], rule: vapor-width}
  - {position: 2690, intensity: 0.5, width: average, fwhm: 65, window: [2680, 2700], rule: vapor-width}
  - {position: 2854, intensity: 9.6, width: average, fwhm: 64, shape: shoulder, window: [2844, 2864], rule: vapor-width}
  - {position: 2872, intensity: 11.1, width: average, fwhm: 72, window: [2862, 2882], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 2924, intensity: 8.6, width: sharp, fwhm: 10, shape: shoulder, window: [2922, 2926], rule: vapor-width}
  - {position: 2965, intensity: 13, width: sharp, fwhm: 11, shape: poorly-formed, window: [2963, 2967], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 2982, intensity: 20, width: average, fwhm: 43, window: [2972, 2992], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [2952, 3012], rule: vapor-essential}}
  - {position: 3002, intensity: 8.9, width: average, fwhm: 18, shape: shoulder, window: [2999, 3005], rule: vapor-width}
- name: toluene
  phase: vapor
  structure: Cc1ccccc1
  functionalities: [PHENYL]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 461, intensity: 1.3, width: average, fwhm: 22, window: [458, 464], rule: vapor-width}
  - {position: 594, intensity: 0.2, width: sharp, fwhm: 6, window: [592, 596], rule: vapor-width}
  - {position: 678, intensity: 3.7, width: sharp, fwhm: 13, shape: shoulder, window: [676, 680], rule: vapor-width}
  - {position: 694, intensity: 9, width: sharp, fwhm: 7, window: [692, 696], rule: vapor-width, major: [1, 13]}
  - {position: 710, intensity: 10.2, width: sharp, fwhm: 10, shape: shoulder, window: [708, 712], rule: vapor-width}
  - {position: 728, intensity: 20, width: average, fwhm: 26, window: [725, 731], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [698, 758], rule: vapor-essential}}
  - {position: 746, intensity: 6.6, width: sharp, fwhm: 10, shape: shoulder, window: [744, 748], rule: vapor-width}
  - {position: 894, intensity: 0.3, width: average, fwhm: 20, window: [891, 897], rule: vapor-width}
  - {position: 917, intensity: 0.2, width: average, fwhm: 39, window: [907, 927], rule: vapor-width}
  - {position: 1022, intensity: 1.2, width: average, fwhm: 20, shape: shoulder, window: [1019, 1025], rule: vapor-width}
  - {position: 1034, intensity: 1.3, width: average, fwhm: 40, window: [1024, 1044], rule: vapor-width}
  - {position: 1073, intensity: 1.3, width: average, fwhm: 49, window: [1063, 1083], rule: vapor-width}
  - {position: 1090, intensity: 1.1, width: average, fwhm: 18, shape: shoulder, window: [1087, 1093], rule: vapor-width}
  - {position: 1213, intensity: 0.2, width: average, fwhm: 43, window: [1203, 1223], rule: vapor-width}
  - {position: 1389, intensity: 0.9, width: average, fwhm: 31, window: [1386, 1392], rule: vapor-width}
  - {position: 1446, intensity: 1.7, width: average, fwhm: 20, shape: shoulder, window: [1443, 1449], rule: vapor-width}
  - {position: 1462, intensity: 1.9, width: sharp, fwhm: 12, shape: shoulder, window: [1460, 1464], rule: vapor-width}
  - {position: 1498, intensity: 5.2, width: average, fwhm: 35, window: [1488, 1508], rule: vapor-width, major: [1, 9]}
  - {position: 1536, intensity: 1.1, width: sharp, fwhm: 10, shape: shoulder, window: [1534, 1538], rule: vapor-width}
  - {position: 1607, intensity: 2.7, width: average, fwhm: 34, window: [1604, 1610], rule: vapor-width, major: [1, 7]}
  - {position: 1796, intensity: 0.6, width: average, fwhm: 35, window: [1786, 1806], rule: vapor-width}
  - {position: 1862, intensity: 0.6, width: average, fwhm: 37, window: [1852, 1872], rule: vapor-width}
  - {position: 1947, intensity: 0.8, width: average, fwhm: 35, window: [1944, 1950], rule: vapor-width}
  - {position: 2749, intensity: 0.3, width: average, fwhm: 31, window: [2746, 2752], rule: vapor-width}
  - {position: 2883, intensity: 3.8, width: average, fwhm: 29, shape: poorly-formed, window: [2880, 2886], rule: vapor-width, major: [1, 8]}
  - {position: 2936, intensity: 6.7, width: average, fwhm: 43, window: [2926, 2946], rule: vapor-width, major: [1, 11]}
  - {position: 3040, intensity: 12.1, width: broad, fwhm: 77, window: [3015, 3065], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 3074, intensity: 8.5, width: average, fwhm: 18, shape: poorly-formed, window: [3071, 3077], rule: vapor-width, major: [1, 13]}
- name: '1,1,1-trichloroethane'
  phase: vapor
  structure: CC(Cl)(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI]
  source: NIST Quantitative Infrared Database; vapor
  bands:
  - {position: 725, intensity: 20, width: sharp, fwhm: 16, window: [722, 728], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [695, 755], rule: vapor-essential}}
  - {position: 1088, intensity: 8.8, width: average, fwhm: 19, window: [1085, 1091], rule: vapor-width, major: [1, 13]}
  - {position: 1384, intensity: 1.2, width: sharp, fwhm: 7, window: [1382, 1386], rule: vapor-width}
  - {position: 1393, intensity: 0.5, width: sharp, fwhm: 6, window: [1391, 1395], rule: vapor-width}
  - {position: 1427, intensity: 0.2, width: sharp, fwhm: 8, window: [1425, 1429], rule: vapor-width}
  - {position: 1456, intensity: 0.5, width: average, fwhm: 23, window: [1453, 1459], rule: vapor-width}
  - {position: 2950, intensity: 0.3, width: sharp, fwhm: 7, window: [2948, 2952], rule: vapor-width}
  - {position: 3013, intensity: 0.7, width: average, fwhm: 20, window: [3010, 3016], rule: vapor-width}
- name: '1,1,2-trichloroethane'
  phase: vapor
  structure: ClCC(Cl)Cl
  functionalities: [CHLORO-ALPHA-DI, CHLORO-MONO-PRIMARY]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 528, intensity: 0.3, width: average, fwhm: 25, window: [525, 531], rule: vapor-width}
  - {position: 668, intensity: 3.9, width: sharp, fwhm: 9, shape: shoulder, window: [666, 670], rule: vapor-width}
  - {position: 679, intensity: 4.8, width: average, fwhm: 28, window: [676, 682], rule: vapor-width, major: [1, 9]}
  - {position: 741, intensity: 20, width: average, fwhm: 27, window: [738, 744], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [711, 771], rule: vapor-essential}}
  - {position: 784, intensity: 2.8, width: average, fwhm: 32, window: [781, 787], rule: vapor-width, major: [1, 7]}
  - {position: 798, intensity: 2.1, width: sharp, fwhm: 10, shape: shoulder, window: [796, 800], rule: vapor-width}
  - {position: 930, intensity: 3.7, width: sharp, fwhm: 10, shape: shoulder, window: [928, 932], rule: vapor-width}
  - {position: 941, intensity: 4.2, width: average, fwhm: 30, window: [938, 944], rule: vapor-width, major: [1, 8]}
  - {position: 1049, intensity: 0.5, width: average, fwhm: 36, window: [1039, 1059], rule: vapor-width}
  - {position: 1162, intensity: 0.6, width: average, fwhm: 24, window: [1159, 1165], rule: vapor-width}
  - {position: 1204, intensity: 2.8, width: sharp, fwhm: 9, shape: shoulder, window: [1202, 1206], rule: vapor-width}
  - {position: 1213, intensity: 3.1, width: average, fwhm: 26, window: [1210, 1216], rule: vapor-width, major: [1, 7]}
  - {position: 1260, intensity: 2.6, width: average, fwhm: 28, window: [1257, 1263], rule: vapor-width, major: [1, 7]}
  - {position: 1270, intensity: 2.2, width: sharp, fwhm: 7, shape: shoulder, window: [1268, 1272], rule: vapor-width}
  - {position: 1307, intensity: 1.2, width: average, fwhm: 28, window: [1304, 1310], rule: vapor-width}
  - {position: 1316, intensity: 1, width: average, fwhm: 37, shape: shoulder, window: [1306, 1326], rule: vapor-width}
  - {position: 1438, intensity: 1.7, width: average, fwhm: 24, window: [1435, 1441], rule: vapor-width, major: [1, 6]}
  - {position: 2975, intensity: 1.3, width: average, fwhm: 28, window: [2972, 2978], rule: vapor-width}
- name: trichloroethylene
  phase: vapor
  structure: ClC=C(Cl)Cl
  functionalities: [OLEFIN]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 632, intensity: 2.2, width: average, fwhm: 28, window: [629, 635], rule: vapor-width, major: [1, 6]}
  - {position: 782, intensity: 4.6, width: average, fwhm: 28, window: [779, 785], rule: vapor-width, major: [1, 9]}
  - {position: 796, intensity: 2.9, width: sharp, fwhm: 12, shape: shoulder, window: [794, 798], rule: vapor-width}
  - {position: 847, intensity: 20, width: average, fwhm: 24, window: [844, 850], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [817, 877], rule: vapor-essential}}
  - {position: 938, intensity: 15.1, width: average, fwhm: 29, window: [935, 941], rule: vapor-width, major: [1, 19], minor: [1, 7], essential: {window: [908, 968], rule: vapor-essential}}
  - {position: 980, intensity: 0.5, width: average, fwhm: 21, window: [977, 983], rule: vapor-width}
  - {position: 1254, intensity: 1.7, width: average, fwhm: 31, window: [1251, 1257], rule: vapor-width, major: [1, 6]}
  - {position: 1558, intensity: 1.6, width: average, fwhm: 55, window: [1548, 1568], rule: vapor-width, major: [1, 6]}
  - {position: 3096, intensity: 1.7, width: average, fwhm: 27, window: [3093, 3099], rule: vapor-width, major: [1, 6]}
  - {position: 3161, intensity: 0.2, width: average, fwhm: 38, window: [3151, 3171], rule: vapor-width}
- name: vinyl chloride
  phase: vapor
  structure: C=CCl
  functionalities: [OLEFIN]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 473, intensity: 0.2, width: average, fwhm: 47, window: [463, 483], rule: vapor-width}
  - {position: 618, intensity: 3.8, width: average, fwhm: 22, window: [615, 621], rule: vapor-width, major: [1, 8]}
  - {position: 708, intensity: 13.4, width: sharp, fwhm: 11, shape: poorly-formed, window: [706, 710], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 730, intensity: 16.4, width: average, fwhm: 47, window: [720, 740], rule: vapor-width, major: [1, 20], minor: [1, 8], essential: {window: [700, 760], rule: vapor-essential}}
  - {position: 898, intensity: 11.5, width: sharp, fwhm: 14, window: [896, 900], rule: vapor-width, major: [1, 16], minor: [1, 4]}
  - {position: 920, intensity: 9.9, width: sharp, fwhm: 10, shape: shoulder, window: [918, 922], rule: vapor-width}
  - {position: 941, intensity: 13.2, width: average, fwhm: 58, window: [931, 951], rule: vapor-width, major: [1, 17], minor: [1, 5]}
  - {position: 970, intensity: 6.5, width: average, fwhm: 35, shape: shoulder, window: [960, 980], rule: vapor-width}
  - {position: 1020, intensity: 7.2, width: average, fwhm: 27, window: [1017, 1023], rule: vapor-width, major: [1, 11]}
  - {position: 1041, intensity: 5.3, width: sharp, fwhm: 10, shape: poorly-formed, window: [1039, 1043], rule: vapor-width, major: [1, 9]}
  - {position: 1270, intensity: 3.4, width: sharp, fwhm: 16, window: [1267, 1273], rule: vapor-width, major: [1, 7]}
  - {position: 1293, intensity: 3.8, width: average, fwhm: 26, window: [1290, 1296], rule: vapor-width, major: [1, 8]}
  - {position: 1357, intensity: 2.1, width: average, fwhm: 18, window: [1354, 1360], rule: vapor-width, major: [1, 6]}
  - {position: 1383, intensity: 2.4, width: average, fwhm: 31, window: [1380, 1386], rule: vapor-width, major: [1, 6]}
  - {position: 1502, intensity: 1, width: sharp, fwhm: 15, shape: poorly-formed, window: [1499, 1505], rule: vapor-width}
  - {position: 1524, intensity: 1.1, width: average, fwhm: 30, window: [1521, 1527], rule: vapor-width}
  - {position: 1600, intensity: 18.8, width: sharp, fwhm: 14, shape: poorly-formed, window: [1598, 1602], rule: vapor-width, major: [1, 20], minor: [1, 11], essential: {window: [1570, 1630], rule: vapor-essential}}
  - {position: 1621, intensity: 20, width: average, fwhm: 48, window: [1611, 1631], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [1591, 1651], rule: vapor-essential}}
  - {position: 1811, intensity: 0.9, width: average, fwhm: 57, window: [1801, 1821], rule: vapor-width}
  - {position: 1849, intensity: 0.5, width: average, fwhm: 24, window: [1846, 1852], rule: vapor-width}
  - {position: 3072, intensity: 1.4, width: average, fwhm: 26, shape: shoulder, window: [3069, 3075], rule: vapor-width}
  - {position: 3102, intensity: 2, width: average, fwhm: 57, window: [3092, 3112], rule: vapor-width, major: [1, 6]}
  - {position: 3133, intensity: 1.1, width: sharp, fwhm: 13, shape: poorly-formed, window: [3131, 3135], rule: vapor-width}
- name: o-xylene
  phase: vapor
  structure: Cc1ccccc1C
  functionalities: [PHENYL]
  source: NIST/EPA Gas-Phase Infrared Database; vapor
  bands:
  - {position: 459, intensity: 1.4, width: sharp, fwhm: 7, shape: split, window: [457, 461], rule: vapor-width}
  - {position: 465, intensity: 1.3, width: sharp, fwhm: 4, shape: split, window: [463, 467], rule: vapor-width}
  - {position: 476, intensity: 1.1, width: sharp, fwhm: 11, window: [474, 478], rule: vapor-width}
  - {position: 502, intensity: 0.6, width: average, fwhm: 34, window: [499, 505], rule: vapor-width}
  - {position: 587, intensity: 0.4, width: sharp, fwhm: 13, window: [585, 589], rule: vapor-width}
  - {position: 726, intensity: 8, width: sharp, fwhm: 10, shape: shoulder, window: [724, 728], rule: vapor-width}
  - {position: 741, intensity: 20, width: sharp, fwhm: 16, window: [738, 744], rule: vapor-width, major: [1, 20], minor: [1, 12], essential: {window: [711, 771], rule: vapor-essential}}
  - {position: 756, intensity: 7.7, width: sharp, fwhm: 10, shape: shoulder, window: [754, 758], rule: vapor-width}
  - {position: 988, intensity: 0.8, width: average, fwhm: 28, window: [985, 991], rule: vapor-width}
  - {position: 1023, intensity: 0.8, width: average, fwhm: 18, window: [1020, 1026], rule: vapor-width}
  - {position: 1053, intensity: 1.6, width: average, fwhm: 29, window: [1050, 1056], rule: vapor-width, major: [1, 6]}
  - {position: 1128, intensity: 0.9, width: average, fwhm: 34, window: [1125, 1131], rule: vapor-width}
  - {position: 1222, intensity: 0.3, width: average, fwhm: 26, window: [1219, 1225], rule: vapor-width}
  - {position: 1389, intensity: 1.2, width: average, fwhm: 30, window: [1386, 1392], rule: vapor-width}
  - {position: 1469, intensity: 5.7, width: average, fwhm: 65, window: [1459, 1479], rule: vapor-width, major: [1, 10]}
  - {position: 1492, intensity: 5.5, width: average, fwhm: 17, shape: poorly-formed, window: [1489, 1495], rule: vapor-width, major: [1, 10]}
  - {position: 1506, intensity: 4.4, width: average, fwhm: 33, shape: shoulder, window: [1503, 1509], rule: vapor-width}
  - {position: 1588, intensity: 1.2, width: sharp, fwhm: 11, shape: shoulder, window: [1586, 1590], rule: vapor-width}
  - {position: 1602, intensity: 1.5, width: average, fwhm: 37, window: [1592, 1612], rule: vapor-width, major: [1, 6]}
  - {position: 1780, intensity: 0.3, width: average, fwhm: 30, window: [1777, 1783], rule: vapor-width}
  - {position: 1823, intensity: 0.2, width: average, fwhm: 27, window: [1820, 1826], rule: vapor-width}
  - {position: 1894, intensity: 0.5, width: average, fwhm: 32, window: [1891, 1897], rule: vapor-width}
  - {position: 1939, intensity: 0.3, width: average, fwhm: 27, window: [1936, 1942], rule: vapor-width}
  - {position: 2742, intensity: 0.6, width: average, fwhm: 35, window: [2732, 2752], rule: vapor-width}
  - {position: 2884, intensity: 6.1, width: average, fwhm: 30, window: [2881, 2887], rule: vapor-width, major: [1, 10]}
  - {position: 2941, intensity: 10.8, width: broad, fwhm: 80, window: [2916, 2966], rule: vapor-width, major: [1, 15], minor: [1, 3]}
  - {position: 2974, intensity: 7.9, width: average, fwhm: 19, shape: shoulder, window: [2971, 2977], rule: vapor-width}
  - {position: 2988, intensity: 6.2, width: sharp, fwhm: 11, shape: shoulder, window: [2986, 2990], rule: vapor-width}
  - {position: 3030, intensity: 9.5, width: average, fwhm: 39, window: [3020, 3040], rule: vapor-width, major: [1, 14], minor: [1, 2]}
  - {position: 3069, intensity: 8.5, width: average, fwhm: 31, window: [3066, 3072], rule: vapor-width, major: [1, 13]}
