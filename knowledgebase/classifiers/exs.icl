## CLASSNAME = methyl
## COMMENTS  = methyl; EXS
## MOLFORM   = C 1 H 3
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 2451/4164; V0/1 = 817/1387
## NOINPNEUR =        1
## FEATURES  = 
CHI    3030    2790     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   95.82   27.29
    1.000000   49.99  100.00
## CLASSLIM1 = 
    0.000000   49.98  100.00
    1.000000   57.60   98.85
## SMARTS    = [CX4H3]
## CLASSEND
## CLASSNAME = methylene
## COMMENTS  = methylene; EXS
## MOLFORM   = C 1 H 2
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 2647/3968; V0/1 = 882/1322
## NOINPNEUR =        1
## FEATURES  = 
CHI    3030    2820     100       1
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.97   16.44
    1.000000   49.99  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   54.39   99.70
## SMARTS    = [CX4H2]
## CLASSEND
## CLASSNAME = benzene
## COMMENTS  = benzene ring, any substitution; EXS
## MOLFORM   = C 6
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 2767/3848; V0/1 = 922/1282
## NOINPNEUR =        2
## FEATURES  = 
CHI    1635    1525     100       1
CHI     870     680     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   96.70   53.80
    1.000000   49.99  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   67.98   98.21
## SMARTS    = c1ccccc1
## CLASSEND
## CLASSNAME = o-benzene
## COMMENTS  = ortho substituted benzene; EXS
## MOLFORM   = C 6 H 4
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/891; V0/1 = 1907/297
## NOINPNEUR =        1
## FEATURES  = 
CHI     780     695     100       7
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   98.04   42.11
    1.000000   49.96  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   63.17   99.33
## SMARTS    = [cD3]1[cD3][cH][cH][cH][cH]1
## CLASSEND
## CLASSNAME = m-benzene
## COMMENTS  = meta substituted benzene; EXS
## MOLFORM   = C 6 H 4
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/239; V0/1 = 2125/79
## NOINPNEUR =        1
## FEATURES  = 
CHI    1675    1565     100       1
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   91.44   20.28
    1.000000   49.84  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   55.32   98.73
## SMARTS    = [cD3]1[cH][cD3][cH][cH][cH]1
## CLASSEND
## CLASSNAME = p-benzene
## COMMENTS  = para substituted benzene; EXS
## MOLFORM   = C 6 H 4
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/898; V0/1 = 1905/299
## NOINPNEUR =        1
## FEATURES  = 
CHI     860     790     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.27   29.76
    1.000000   49.96  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   58.57   99.33
## SMARTS    = [cD3]1[cH][cH][cD3][cH][cH]1
## CLASSEND
## CLASSNAME = phenyl
## COMMENTS  = mono substituted benzene; EXS
## MOLFORM   = C 6 H 5
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/990; V0/1 = 1875/329
## NOINPNEUR =        2
## FEATURES  = 
CHI     760     680     100       5
CHI     720     680     100       3
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   95.81   59.09
    1.000000   49.96  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   70.45   97.57
## SMARTS    = [cD3]1[cH][cH][cH][cH][cH]1
## CLASSEND
## CLASSNAME = isopropyl
## COMMENTS  = isopropyl; EXS
## MOLFORM   = C 3 H 7
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/360; V0/1 = 2085/119
## NOINPNEUR =        2
## FEATURES  = 
CHI    3010    2860     100      10
CHI    1405    1345     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   96.66   36.45
    1.000000   49.90  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   60.93   99.16
## SMARTS    = [CH3][CX4H1][CH3]
## CLASSEND
## CLASSNAME = t-butyl
## COMMENTS  = tertiary butyl; EXS
## MOLFORM   = C 4 H 9
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/189; V0/1 = 2142/62
## NOINPNEUR =        2
## FEATURES  = 
CHI    2990    2890     100       7
CHI    1400    1330     100       3
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.64   33.43
    1.000000   49.80  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   60.03  100.00
## SMARTS    = [CX4]([CH3])([CH3])[CH3]
## CLASSEND
## CLASSNAME = methoxy
## COMMENTS  = methoxy; EXS
## MOLFORM   = C 1 H 3 O 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/702; V0/1 = 1970/234
## NOINPNEUR =        3
## FEATURES  = 
CHI    3030    2890     100       2
CHI    1510    1430     100       2
CHI    1250    1000     100      15
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   98.23   35.58
    1.000000   49.95  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   60.71   99.57
## SMARTS    = [CH3][OX2][!#1]
## CLASSEND
## CLASSNAME = -CH=CH-
## COMMENTS  = cis or trans double bond; EXS
## MOLFORM   = C 2 H 2
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/335; V0/1 = 2093/111
## NOINPNEUR =        1
## FEATURES  = 
CHI    1040     910     100       1
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   80.12    5.45
    1.000000   49.89  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   51.17   99.10
## SMARTS    = [CX3H1]=[CX3H1]
## CLASSEND
## CLASSNAME = vinyl
## COMMENTS  = vinyl; EXS
## MOLFORM   = C 2 H 3
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/214; V0/1 = 2133/71
## NOINPNEUR =        1
## FEATURES  = 
CHI     990     890     100       3
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.48   27.29
    1.000000   49.82  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   57.89  100.00
## SMARTS    = [CX3H2]=[CX3H1]
## CLASSEND
## CLASSNAME = acid
## COMMENTS  = carboxylic acid; EXS
## MOLFORM   = C 1 H 1 O 2
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/423; V0/1 = 2064/140
## NOINPNEUR =        1
## FEATURES  = 
CHI    1820    1640     100       7
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   93.32   54.89
    1.000000   49.91  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   68.12   96.43
## SMARTS    = [CX3](=O)[OX2H]
## CLASSEND
## CLASSNAME = aldehyde
## COMMENTS  = aldehyde; EXS
## MOLFORM   = C 1 H 1 O 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/160; V0/1 = 2151/53
## NOINPNEUR =        1
## FEATURES  = 
CHI    1750    1630     100      15
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   98.51   62.39
    1.000000   49.77  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   72.66  100.00
## SMARTS    = [CX3H1](=O)[#6]
## CLASSEND
## CLASSNAME = prim-OH
## COMMENTS  = primary alcohol; EXS
## MOLFORM   = C 1 H 3 O 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/297; V0/1 = 2106/98
## NOINPNEUR =        2
## FEATURES  = 
CHI    3680    3170     100       2
CHI    1095     990     100       5
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.42   57.74
    1.000000   49.87  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   70.07   98.98
## SMARTS    = [OX2H][CX4H2]
## CLASSEND
## CLASSNAME = sec-OH
## COMMENTS  = secondary alcohol; EXS
## MOLFORM   = C 1 H 2 O 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/276; V0/1 = 2113/91
## NOINPNEUR =        1
## FEATURES  = 
CHI    3670    3170     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   96.72   48.56
    1.000000   49.86  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   65.77   98.90
## SMARTS    = [OX2H][CX4H1]
## CLASSEND
## CLASSNAME = tert-OH
## COMMENTS  = tertiary alcohol; EXS
## MOLFORM   = C 1 H 1 O 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/105; V0/1 = 2166/50
## NOINPNEUR =        1
## FEATURES  = 
CHI    3650    3250     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   94.68   53.37
    1.000000   49.75  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   67.75   98.00
## SMARTS    = [OX2H][CX4H0]
## CLASSEND
## CLASSNAME = phenol
## COMMENTS  = phenol; EXS
## MOLFORM   = C 6 H 1 O 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/408; V0/1 = 2069/135
## NOINPNEUR =        2
## FEATURES  = 
CHI    1390    1285     100       3
CHI    1285    1170     100      15
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.16   37.99
    1.000000   49.91  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   61.54   99.26
## SMARTS    = [OX2H]c1ccccc1
## CLASSEND
## CLASSNAME = NH2
## COMMENTS  = primary amine or amide; EXS
## MOLFORM   = C 1 H 2 N 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/579; V0/1 = 2012/192
## NOINPNEUR =        1
## FEATURES  = 
CHI    1640    1530     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   97.50   30.47
    1.000000   49.93  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   58.85   99.48
## SMARTS    = [NX3H2][#6]
## CLASSEND
## CLASSNAME = NH
## COMMENTS  = secondary amine or amide; EXS
## MOLFORM   = C 2 H 1 N 1
## CLASSTYPE = EXS
## CLASSINIT = expertir 0.1.0
## CLASSFILE = L0/1 = 5000/670; V0/1 = 1981/223
## NOINPNEUR =        1
## FEATURES  = 
CHI    1380    1250     100       2
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.000000   87.10    4.54
    1.000000   49.94  100.00
## CLASSLIM1 = 
    0.000000   49.99  100.00
    1.000000   51.04   99.55
## SMARTS    = [NX3H1]([#6])[#6]
## CLASSEND
