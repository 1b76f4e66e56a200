## CLASSNAME = prim-OH
## COMMENTS  = primary alcohol; Penchev 1999, equations 8 and 9
## CLASSTYPE = LDA
## CLASSINIT = 
## CLASSFILE = the limits are made up for tests
## NOINPNEUR =        2
## TRANSFACT = 
## MEANVALUE = 
    0.321400    0.446300
## VARIANCES = 
    0.093636    0.081796
## FEATURES  = 
INT    3278       0     300       0
INT    1003       0      76       0
## LDACOEFFS = 
    0.828700    0.559800
## CLASSPNTS = 
       3
## CLASSLIM0 = 
   -0.500000   96.00   60.00
    0.500000   80.00   90.00
    1.500000   55.00   99.00
## CLASSLIM1 = 
   -0.500000   70.00   97.00
    0.500000   88.00   75.00
    1.500000   97.00   20.00
## SMARTS    = [OX2H][CX4H2]
## CLASSEND
## CLASSNAME = prim-OH
## COMMENTS  = primary alcohol; Penchev 1999, equations 9 and 10
## CLASSTYPE = ANN
## CLASSINIT = 
## CLASSFILE = the limits are made up for tests
## NOINPNEUR =        2
## NOHIDNEUR =        2
## LEARNRATE =     0.600000
## MOMENFACT =     0.400000
## TRANSFACT = 
## MEANVALUE = 
    0.321400    0.446300
## VARIANCES = 
    0.093636    0.081796
## FEATURES  = 
INT    3278       0     300       0
INT    1003       0      76       0
## NETCOEFFS = 
## COEFFSW21 = 
   16.500000    3.455000
   -0.924600   -8.991000
## OFFSETS2  = 
    9.864000   -6.947000
## COEFFSW32 = 
    4.672000   -3.498000
## OFFSETS3  = 
   -2.416000
## FQ_VALUE T=     0.000000
## CLASSPNTS = 
       2
## CLASSLIM0 = 
    0.200000   92.00   80.00
    0.800000   85.00   92.00
## CLASSLIM1 = 
    0.200000   82.00   93.00
    0.800000   91.00   84.00
## CLASSEND
## CLASSNAME = -C(CH3)3
## COMMENTS  = tertiary butyl, EXS; intervals from the IRSS text
## MOLFORM   = C 4 H 9
## CLASSTYPE = EXS
## CLASSINIT = 
## NOINPNEUR =        3
## FEATURES  = 
CHI    2999    2800     100       4
CHI    1395    1360      60       9
CHI    1210    1160      60      10
## CLASSEND
## CLASSNAME = nitrile
## COMMENTS  = made up for tests
## CLASSTYPE = KNN_CC
## CLASSINIT = 
## CLASSFILE = L0/1 = 2; V0/1 = 1
## LIBNAME   = small
## LIBSIZE   =        8
## NUMHITS   =        1
## CLASSLIM0 = 
    0.000000  100.00  100.00
    1.000000   50.00  100.00
## CLASSLIM1 = 
    0.000000   50.00  100.00
    1.000000  100.00  100.00
## CLASSAFF  = 
     1    23234590
## CLASSEND
