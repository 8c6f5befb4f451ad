<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-250.00,-150.00,2094.04,150.00" origBoundary="-250.00,-150.00,2094.04,150.00" projParameter="!"/>

    <edge id=":S1_0" function="internal">
        <lane id=":S1_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,10.40 -1.95,7.95 -3.00,6.20 -4.75,5.15 -7.20,4.80"/>
    </edge>
    <edge id=":S1_1" function="internal">
        <lane id=":S1_1_0" index="0" speed="11.11" length="20.80" shape="-1.60,10.40 -1.60,-10.40"/>
    </edge>
    <edge id=":S1_2" function="internal">
        <lane id=":S1_2_0" index="0" speed="8.67" length="5.56" shape="-1.60,10.40 -1.05,5.15 -0.94,4.89"/>
    </edge>
    <edge id=":S1_14" function="internal">
        <lane id=":S1_14_0" index="0" speed="8.67" length="11.29" shape="-0.94,4.89 0.60,1.40 3.35,-0.85 7.20,-1.60"/>
    </edge>
    <edge id=":S1_3" function="internal">
        <lane id=":S1_3_0" index="0" speed="6.51" length="9.03" shape="7.20,4.80 4.75,5.15 3.00,6.20 1.95,7.95 1.60,10.40"/>
    </edge>
    <edge id=":S1_4" function="internal">
        <lane id=":S1_4_0" index="0" speed="17.93" length="14.40" shape="7.20,4.80 -7.20,4.80"/>
        <lane id=":S1_4_1" index="1" speed="17.93" length="14.40" shape="7.20,1.60 -7.20,1.60"/>
    </edge>
    <edge id=":S1_6" function="internal">
        <lane id=":S1_6_0" index="0" speed="8.67" length="3.71" shape="7.20,1.60 3.56,0.89"/>
    </edge>
    <edge id=":S1_15" function="internal">
        <lane id=":S1_15_0" index="0" speed="8.67" length="13.14" shape="3.56,0.89 3.35,0.85 0.60,-1.40 -1.05,-5.15 -1.60,-10.40"/>
    </edge>
    <edge id=":S1_7" function="internal">
        <lane id=":S1_7_0" index="0" speed="6.51" length="9.03" shape="1.60,-10.40 1.95,-7.95 3.00,-6.20 4.75,-5.15 7.20,-4.80"/>
    </edge>
    <edge id=":S1_8" function="internal">
        <lane id=":S1_8_0" index="0" speed="11.11" length="20.80" shape="1.60,-10.40 1.60,10.40"/>
    </edge>
    <edge id=":S1_9" function="internal">
        <lane id=":S1_9_0" index="0" speed="8.67" length="5.56" shape="1.60,-10.40 1.05,-5.15 0.94,-4.89"/>
    </edge>
    <edge id=":S1_16" function="internal">
        <lane id=":S1_16_0" index="0" speed="8.67" length="11.29" shape="0.94,-4.89 -0.60,-1.40 -3.35,0.85 -7.20,1.60"/>
    </edge>
    <edge id=":S1_10" function="internal">
        <lane id=":S1_10_0" index="0" speed="6.51" length="9.03" shape="-7.20,-4.80 -4.75,-5.15 -3.00,-6.20 -1.95,-7.95 -1.60,-10.40"/>
    </edge>
    <edge id=":S1_11" function="internal">
        <lane id=":S1_11_0" index="0" speed="17.93" length="14.40" shape="-7.20,-4.80 7.20,-4.80"/>
        <lane id=":S1_11_1" index="1" speed="17.93" length="14.40" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>
    <edge id=":S1_13" function="internal">
        <lane id=":S1_13_0" index="0" speed="8.67" length="3.71" shape="-7.20,-1.60 -3.56,-0.89"/>
    </edge>
    <edge id=":S1_17" function="internal">
        <lane id=":S1_17_0" index="0" speed="8.67" length="13.14" shape="-3.56,-0.89 -3.35,-0.85 -0.60,1.40 1.05,5.15 1.60,10.40"/>
    </edge>
    <edge id=":S10_0" function="internal">
        <lane id=":S10_0_0" index="0" speed="6.51" length="9.03" shape="1842.44,10.40 1842.09,7.95 1841.04,6.20 1839.29,5.15 1836.84,4.80"/>
    </edge>
    <edge id=":S10_1" function="internal">
        <lane id=":S10_1_0" index="0" speed="11.11" length="20.80" shape="1842.44,10.40 1842.44,-10.40"/>
    </edge>
    <edge id=":S10_2" function="internal">
        <lane id=":S10_2_0" index="0" speed="8.67" length="5.56" shape="1842.44,10.40 1842.99,5.15 1843.10,4.89"/>
    </edge>
    <edge id=":S10_14" function="internal">
        <lane id=":S10_14_0" index="0" speed="8.67" length="11.29" shape="1843.10,4.89 1844.64,1.40 1847.39,-0.85 1851.24,-1.60"/>
    </edge>
    <edge id=":S10_3" function="internal">
        <lane id=":S10_3_0" index="0" speed="6.51" length="9.03" shape="1851.24,4.80 1848.79,5.15 1847.04,6.20 1845.99,7.95 1845.64,10.40"/>
    </edge>
    <edge id=":S10_4" function="internal">
        <lane id=":S10_4_0" index="0" speed="17.93" length="14.40" shape="1851.24,4.80 1836.84,4.80"/>
        <lane id=":S10_4_1" index="1" speed="17.93" length="14.40" shape="1851.24,1.60 1836.84,1.60"/>
    </edge>
    <edge id=":S10_6" function="internal">
        <lane id=":S10_6_0" index="0" speed="8.67" length="3.71" shape="1851.24,1.60 1847.60,0.89"/>
    </edge>
    <edge id=":S10_15" function="internal">
        <lane id=":S10_15_0" index="0" speed="8.67" length="13.14" shape="1847.60,0.89 1847.39,0.85 1844.64,-1.40 1842.99,-5.15 1842.44,-10.40"/>
    </edge>
    <edge id=":S10_7" function="internal">
        <lane id=":S10_7_0" index="0" speed="6.51" length="9.03" shape="1845.64,-10.40 1845.99,-7.95 1847.04,-6.20 1848.79,-5.15 1851.24,-4.80"/>
    </edge>
    <edge id=":S10_8" function="internal">
        <lane id=":S10_8_0" index="0" speed="11.11" length="20.80" shape="1845.64,-10.40 1845.64,10.40"/>
    </edge>
    <edge id=":S10_9" function="internal">
        <lane id=":S10_9_0" index="0" speed="8.67" length="5.56" shape="1845.64,-10.40 1845.09,-5.15 1844.98,-4.89"/>
    </edge>
    <edge id=":S10_16" function="internal">
        <lane id=":S10_16_0" index="0" speed="8.67" length="11.29" shape="1844.98,-4.89 1843.44,-1.40 1840.69,0.85 1836.84,1.60"/>
    </edge>
    <edge id=":S10_10" function="internal">
        <lane id=":S10_10_0" index="0" speed="6.51" length="9.03" shape="1836.84,-4.80 1839.29,-5.15 1841.04,-6.20 1842.09,-7.95 1842.44,-10.40"/>
    </edge>
    <edge id=":S10_11" function="internal">
        <lane id=":S10_11_0" index="0" speed="17.93" length="14.40" shape="1836.84,-4.80 1851.24,-4.80"/>
        <lane id=":S10_11_1" index="1" speed="17.93" length="14.40" shape="1836.84,-1.60 1851.24,-1.60"/>
    </edge>
    <edge id=":S10_13" function="internal">
        <lane id=":S10_13_0" index="0" speed="8.67" length="3.71" shape="1836.84,-1.60 1840.48,-0.89"/>
    </edge>
    <edge id=":S10_17" function="internal">
        <lane id=":S10_17_0" index="0" speed="8.67" length="13.14" shape="1840.48,-0.89 1840.69,-0.85 1843.44,1.40 1845.09,5.15 1845.64,10.40"/>
    </edge>
    <edge id=":S2_0" function="internal">
        <lane id=":S2_0_0" index="0" speed="6.51" length="9.03" shape="166.04,10.40 165.69,7.95 164.64,6.20 162.89,5.15 160.44,4.80"/>
    </edge>
    <edge id=":S2_1" function="internal">
        <lane id=":S2_1_0" index="0" speed="11.11" length="20.80" shape="166.04,10.40 166.04,-10.40"/>
    </edge>
    <edge id=":S2_2" function="internal">
        <lane id=":S2_2_0" index="0" speed="8.67" length="5.56" shape="166.04,10.40 166.59,5.15 166.70,4.89"/>
    </edge>
    <edge id=":S2_14" function="internal">
        <lane id=":S2_14_0" index="0" speed="8.67" length="11.29" shape="166.70,4.89 168.24,1.40 170.99,-0.85 174.84,-1.60"/>
    </edge>
    <edge id=":S2_3" function="internal">
        <lane id=":S2_3_0" index="0" speed="6.51" length="9.03" shape="174.84,4.80 172.39,5.15 170.64,6.20 169.59,7.95 169.24,10.40"/>
    </edge>
    <edge id=":S2_4" function="internal">
        <lane id=":S2_4_0" index="0" speed="17.93" length="14.40" shape="174.84,4.80 160.44,4.80"/>
        <lane id=":S2_4_1" index="1" speed="17.93" length="14.40" shape="174.84,1.60 160.44,1.60"/>
    </edge>
    <edge id=":S2_6" function="internal">
        <lane id=":S2_6_0" index="0" speed="8.67" length="3.71" shape="174.84,1.60 171.20,0.89"/>
    </edge>
    <edge id=":S2_15" function="internal">
        <lane id=":S2_15_0" index="0" speed="8.67" length="13.14" shape="171.20,0.89 170.99,0.85 168.24,-1.40 166.59,-5.15 166.04,-10.40"/>
    </edge>
    <edge id=":S2_7" function="internal">
        <lane id=":S2_7_0" index="0" speed="6.51" length="9.03" shape="169.24,-10.40 169.59,-7.95 170.64,-6.20 172.39,-5.15 174.84,-4.80"/>
    </edge>
    <edge id=":S2_8" function="internal">
        <lane id=":S2_8_0" index="0" speed="11.11" length="20.80" shape="169.24,-10.40 169.24,10.40"/>
    </edge>
    <edge id=":S2_9" function="internal">
        <lane id=":S2_9_0" index="0" speed="8.67" length="5.56" shape="169.24,-10.40 168.69,-5.15 168.58,-4.89"/>
    </edge>
    <edge id=":S2_16" function="internal">
        <lane id=":S2_16_0" index="0" speed="8.67" length="11.29" shape="168.58,-4.89 167.04,-1.40 164.29,0.85 160.44,1.60"/>
    </edge>
    <edge id=":S2_10" function="internal">
        <lane id=":S2_10_0" index="0" speed="6.51" length="9.03" shape="160.44,-4.80 162.89,-5.15 164.64,-6.20 165.69,-7.95 166.04,-10.40"/>
    </edge>
    <edge id=":S2_11" function="internal">
        <lane id=":S2_11_0" index="0" speed="17.93" length="14.40" shape="160.44,-4.80 174.84,-4.80"/>
        <lane id=":S2_11_1" index="1" speed="17.93" length="14.40" shape="160.44,-1.60 174.84,-1.60"/>
    </edge>
    <edge id=":S2_13" function="internal">
        <lane id=":S2_13_0" index="0" speed="8.67" length="3.71" shape="160.44,-1.60 164.08,-0.89"/>
    </edge>
    <edge id=":S2_17" function="internal">
        <lane id=":S2_17_0" index="0" speed="8.67" length="13.14" shape="164.08,-0.89 164.29,-0.85 167.04,1.40 168.69,5.15 169.24,10.40"/>
    </edge>
    <edge id=":S3_0" function="internal">
        <lane id=":S3_0_0" index="0" speed="6.51" length="9.03" shape="379.40,10.40 379.05,7.95 378.00,6.20 376.25,5.15 373.80,4.80"/>
    </edge>
    <edge id=":S3_1" function="internal">
        <lane id=":S3_1_0" index="0" speed="11.11" length="20.80" shape="379.40,10.40 379.40,-10.40"/>
    </edge>
    <edge id=":S3_2" function="internal">
        <lane id=":S3_2_0" index="0" speed="8.67" length="5.56" shape="379.40,10.40 379.95,5.15 380.06,4.89"/>
    </edge>
    <edge id=":S3_14" function="internal">
        <lane id=":S3_14_0" index="0" speed="8.67" length="11.29" shape="380.06,4.89 381.60,1.40 384.35,-0.85 388.20,-1.60"/>
    </edge>
    <edge id=":S3_3" function="internal">
        <lane id=":S3_3_0" index="0" speed="6.51" length="9.03" shape="388.20,4.80 385.75,5.15 384.00,6.20 382.95,7.95 382.60,10.40"/>
    </edge>
    <edge id=":S3_4" function="internal">
        <lane id=":S3_4_0" index="0" speed="17.93" length="14.40" shape="388.20,4.80 373.80,4.80"/>
        <lane id=":S3_4_1" index="1" speed="17.93" length="14.40" shape="388.20,1.60 373.80,1.60"/>
    </edge>
    <edge id=":S3_6" function="internal">
        <lane id=":S3_6_0" index="0" speed="8.67" length="3.71" shape="388.20,1.60 384.56,0.89"/>
    </edge>
    <edge id=":S3_15" function="internal">
        <lane id=":S3_15_0" index="0" speed="8.67" length="13.14" shape="384.56,0.89 384.35,0.85 381.60,-1.40 379.95,-5.15 379.40,-10.40"/>
    </edge>
    <edge id=":S3_7" function="internal">
        <lane id=":S3_7_0" index="0" speed="6.51" length="9.03" shape="382.60,-10.40 382.95,-7.95 384.00,-6.20 385.75,-5.15 388.20,-4.80"/>
    </edge>
    <edge id=":S3_8" function="internal">
        <lane id=":S3_8_0" index="0" speed="11.11" length="20.80" shape="382.60,-10.40 382.60,10.40"/>
    </edge>
    <edge id=":S3_9" function="internal">
        <lane id=":S3_9_0" index="0" speed="8.67" length="5.56" shape="382.60,-10.40 382.05,-5.15 381.94,-4.89"/>
    </edge>
    <edge id=":S3_16" function="internal">
        <lane id=":S3_16_0" index="0" speed="8.67" length="11.29" shape="381.94,-4.89 380.40,-1.40 377.65,0.85 373.80,1.60"/>
    </edge>
    <edge id=":S3_10" function="internal">
        <lane id=":S3_10_0" index="0" speed="6.51" length="9.03" shape="373.80,-4.80 376.25,-5.15 378.00,-6.20 379.05,-7.95 379.40,-10.40"/>
    </edge>
    <edge id=":S3_11" function="internal">
        <lane id=":S3_11_0" index="0" speed="17.93" length="14.40" shape="373.80,-4.80 388.20,-4.80"/>
        <lane id=":S3_11_1" index="1" speed="17.93" length="14.40" shape="373.80,-1.60 388.20,-1.60"/>
    </edge>
    <edge id=":S3_13" function="internal">
        <lane id=":S3_13_0" index="0" speed="8.67" length="3.71" shape="373.80,-1.60 377.44,-0.89"/>
    </edge>
    <edge id=":S3_17" function="internal">
        <lane id=":S3_17_0" index="0" speed="8.67" length="13.14" shape="377.44,-0.89 377.65,-0.85 380.40,1.40 382.05,5.15 382.60,10.40"/>
    </edge>
    <edge id=":S4_0" function="internal">
        <lane id=":S4_0_0" index="0" speed="6.51" length="9.03" shape="714.68,10.40 714.33,7.95 713.28,6.20 711.53,5.15 709.08,4.80"/>
    </edge>
    <edge id=":S4_1" function="internal">
        <lane id=":S4_1_0" index="0" speed="11.11" length="20.80" shape="714.68,10.40 714.68,-10.40"/>
    </edge>
    <edge id=":S4_2" function="internal">
        <lane id=":S4_2_0" index="0" speed="8.67" length="5.56" shape="714.68,10.40 715.23,5.15 715.34,4.89"/>
    </edge>
    <edge id=":S4_14" function="internal">
        <lane id=":S4_14_0" index="0" speed="8.67" length="11.29" shape="715.34,4.89 716.88,1.40 719.63,-0.85 723.48,-1.60"/>
    </edge>
    <edge id=":S4_3" function="internal">
        <lane id=":S4_3_0" index="0" speed="6.51" length="9.03" shape="723.48,4.80 721.03,5.15 719.28,6.20 718.23,7.95 717.88,10.40"/>
    </edge>
    <edge id=":S4_4" function="internal">
        <lane id=":S4_4_0" index="0" speed="17.93" length="14.40" shape="723.48,4.80 709.08,4.80"/>
        <lane id=":S4_4_1" index="1" speed="17.93" length="14.40" shape="723.48,1.60 709.08,1.60"/>
    </edge>
    <edge id=":S4_6" function="internal">
        <lane id=":S4_6_0" index="0" speed="8.67" length="3.71" shape="723.48,1.60 719.84,0.89"/>
    </edge>
    <edge id=":S4_15" function="internal">
        <lane id=":S4_15_0" index="0" speed="8.67" length="13.14" shape="719.84,0.89 719.63,0.85 716.88,-1.40 715.23,-5.15 714.68,-10.40"/>
    </edge>
    <edge id=":S4_7" function="internal">
        <lane id=":S4_7_0" index="0" speed="6.51" length="9.03" shape="717.88,-10.40 718.23,-7.95 719.28,-6.20 721.03,-5.15 723.48,-4.80"/>
    </edge>
    <edge id=":S4_8" function="internal">
        <lane id=":S4_8_0" index="0" speed="11.11" length="20.80" shape="717.88,-10.40 717.88,10.40"/>
    </edge>
    <edge id=":S4_9" function="internal">
        <lane id=":S4_9_0" index="0" speed="8.67" length="5.56" shape="717.88,-10.40 717.33,-5.15 717.22,-4.89"/>
    </edge>
    <edge id=":S4_16" function="internal">
        <lane id=":S4_16_0" index="0" speed="8.67" length="11.29" shape="717.22,-4.89 715.68,-1.40 712.93,0.85 709.08,1.60"/>
    </edge>
    <edge id=":S4_10" function="internal">
        <lane id=":S4_10_0" index="0" speed="6.51" length="9.03" shape="709.08,-4.80 711.53,-5.15 713.28,-6.20 714.33,-7.95 714.68,-10.40"/>
    </edge>
    <edge id=":S4_11" function="internal">
        <lane id=":S4_11_0" index="0" speed="17.93" length="14.40" shape="709.08,-4.80 723.48,-4.80"/>
        <lane id=":S4_11_1" index="1" speed="17.93" length="14.40" shape="709.08,-1.60 723.48,-1.60"/>
    </edge>
    <edge id=":S4_13" function="internal">
        <lane id=":S4_13_0" index="0" speed="8.67" length="3.71" shape="709.08,-1.60 712.72,-0.89"/>
    </edge>
    <edge id=":S4_17" function="internal">
        <lane id=":S4_17_0" index="0" speed="8.67" length="13.14" shape="712.72,-0.89 712.93,-0.85 715.68,1.40 717.33,5.15 717.88,10.40"/>
    </edge>
    <edge id=":S5_0" function="internal">
        <lane id=":S5_0_0" index="0" speed="6.51" length="9.03" shape="928.04,10.40 927.69,7.95 926.64,6.20 924.89,5.15 922.44,4.80"/>
    </edge>
    <edge id=":S5_1" function="internal">
        <lane id=":S5_1_0" index="0" speed="11.11" length="20.80" shape="928.04,10.40 928.04,-10.40"/>
    </edge>
    <edge id=":S5_2" function="internal">
        <lane id=":S5_2_0" index="0" speed="8.67" length="5.56" shape="928.04,10.40 928.59,5.15 928.70,4.89"/>
    </edge>
    <edge id=":S5_14" function="internal">
        <lane id=":S5_14_0" index="0" speed="8.67" length="11.29" shape="928.70,4.89 930.24,1.40 932.99,-0.85 936.84,-1.60"/>
    </edge>
    <edge id=":S5_3" function="internal">
        <lane id=":S5_3_0" index="0" speed="6.51" length="9.03" shape="936.84,4.80 934.39,5.15 932.64,6.20 931.59,7.95 931.24,10.40"/>
    </edge>
    <edge id=":S5_4" function="internal">
        <lane id=":S5_4_0" index="0" speed="17.93" length="14.40" shape="936.84,4.80 922.44,4.80"/>
        <lane id=":S5_4_1" index="1" speed="17.93" length="14.40" shape="936.84,1.60 922.44,1.60"/>
    </edge>
    <edge id=":S5_6" function="internal">
        <lane id=":S5_6_0" index="0" speed="8.67" length="3.71" shape="936.84,1.60 933.20,0.89"/>
    </edge>
    <edge id=":S5_15" function="internal">
        <lane id=":S5_15_0" index="0" speed="8.67" length="13.14" shape="933.20,0.89 932.99,0.85 930.24,-1.40 928.59,-5.15 928.04,-10.40"/>
    </edge>
    <edge id=":S5_7" function="internal">
        <lane id=":S5_7_0" index="0" speed="6.51" length="9.03" shape="931.24,-10.40 931.59,-7.95 932.64,-6.20 934.39,-5.15 936.84,-4.80"/>
    </edge>
    <edge id=":S5_8" function="internal">
        <lane id=":S5_8_0" index="0" speed="11.11" length="20.80" shape="931.24,-10.40 931.24,10.40"/>
    </edge>
    <edge id=":S5_9" function="internal">
        <lane id=":S5_9_0" index="0" speed="8.67" length="5.56" shape="931.24,-10.40 930.69,-5.15 930.58,-4.89"/>
    </edge>
    <edge id=":S5_16" function="internal">
        <lane id=":S5_16_0" index="0" speed="8.67" length="11.29" shape="930.58,-4.89 929.04,-1.40 926.29,0.85 922.44,1.60"/>
    </edge>
    <edge id=":S5_10" function="internal">
        <lane id=":S5_10_0" index="0" speed="6.51" length="9.03" shape="922.44,-4.80 924.89,-5.15 926.64,-6.20 927.69,-7.95 928.04,-10.40"/>
    </edge>
    <edge id=":S5_11" function="internal">
        <lane id=":S5_11_0" index="0" speed="17.93" length="14.40" shape="922.44,-4.80 936.84,-4.80"/>
        <lane id=":S5_11_1" index="1" speed="17.93" length="14.40" shape="922.44,-1.60 936.84,-1.60"/>
    </edge>
    <edge id=":S5_13" function="internal">
        <lane id=":S5_13_0" index="0" speed="8.67" length="3.71" shape="922.44,-1.60 926.08,-0.89"/>
    </edge>
    <edge id=":S5_17" function="internal">
        <lane id=":S5_17_0" index="0" speed="8.67" length="13.14" shape="926.08,-0.89 926.29,-0.85 929.04,1.40 930.69,5.15 931.24,10.40"/>
    </edge>
    <edge id=":S6_0" function="internal">
        <lane id=":S6_0_0" index="0" speed="6.51" length="9.03" shape="1171.88,10.40 1171.53,7.95 1170.48,6.20 1168.73,5.15 1166.28,4.80"/>
    </edge>
    <edge id=":S6_1" function="internal">
        <lane id=":S6_1_0" index="0" speed="11.11" length="20.80" shape="1171.88,10.40 1171.88,-10.40"/>
    </edge>
    <edge id=":S6_2" function="internal">
        <lane id=":S6_2_0" index="0" speed="8.67" length="5.56" shape="1171.88,10.40 1172.43,5.15 1172.54,4.89"/>
    </edge>
    <edge id=":S6_14" function="internal">
        <lane id=":S6_14_0" index="0" speed="8.67" length="11.29" shape="1172.54,4.89 1174.08,1.40 1176.83,-0.85 1180.68,-1.60"/>
    </edge>
    <edge id=":S6_3" function="internal">
        <lane id=":S6_3_0" index="0" speed="6.51" length="9.03" shape="1180.68,4.80 1178.23,5.15 1176.48,6.20 1175.43,7.95 1175.08,10.40"/>
    </edge>
    <edge id=":S6_4" function="internal">
        <lane id=":S6_4_0" index="0" speed="17.93" length="14.40" shape="1180.68,4.80 1166.28,4.80"/>
        <lane id=":S6_4_1" index="1" speed="17.93" length="14.40" shape="1180.68,1.60 1166.28,1.60"/>
    </edge>
    <edge id=":S6_6" function="internal">
        <lane id=":S6_6_0" index="0" speed="8.67" length="3.71" shape="1180.68,1.60 1177.04,0.89"/>
    </edge>
    <edge id=":S6_15" function="internal">
        <lane id=":S6_15_0" index="0" speed="8.67" length="13.14" shape="1177.04,0.89 1176.83,0.85 1174.08,-1.40 1172.43,-5.15 1171.88,-10.40"/>
    </edge>
    <edge id=":S6_7" function="internal">
        <lane id=":S6_7_0" index="0" speed="6.51" length="9.03" shape="1175.08,-10.40 1175.43,-7.95 1176.48,-6.20 1178.23,-5.15 1180.68,-4.80"/>
    </edge>
    <edge id=":S6_8" function="internal">
        <lane id=":S6_8_0" index="0" speed="11.11" length="20.80" shape="1175.08,-10.40 1175.08,10.40"/>
    </edge>
    <edge id=":S6_9" function="internal">
        <lane id=":S6_9_0" index="0" speed="8.67" length="5.56" shape="1175.08,-10.40 1174.53,-5.15 1174.42,-4.89"/>
    </edge>
    <edge id=":S6_16" function="internal">
        <lane id=":S6_16_0" index="0" speed="8.67" length="11.29" shape="1174.42,-4.89 1172.88,-1.40 1170.13,0.85 1166.28,1.60"/>
    </edge>
    <edge id=":S6_10" function="internal">
        <lane id=":S6_10_0" index="0" speed="6.51" length="9.03" shape="1166.28,-4.80 1168.73,-5.15 1170.48,-6.20 1171.53,-7.95 1171.88,-10.40"/>
    </edge>
    <edge id=":S6_11" function="internal">
        <lane id=":S6_11_0" index="0" speed="17.93" length="14.40" shape="1166.28,-4.80 1180.68,-4.80"/>
        <lane id=":S6_11_1" index="1" speed="17.93" length="14.40" shape="1166.28,-1.60 1180.68,-1.60"/>
    </edge>
    <edge id=":S6_13" function="internal">
        <lane id=":S6_13_0" index="0" speed="8.67" length="3.71" shape="1166.28,-1.60 1169.92,-0.89"/>
    </edge>
    <edge id=":S6_17" function="internal">
        <lane id=":S6_17_0" index="0" speed="8.67" length="13.14" shape="1169.92,-0.89 1170.13,-0.85 1172.88,1.40 1174.53,5.15 1175.08,10.40"/>
    </edge>
    <edge id=":S7_0" function="internal">
        <lane id=":S7_0_0" index="0" speed="6.51" length="9.03" shape="1370.00,10.40 1369.65,7.95 1368.60,6.20 1366.85,5.15 1364.40,4.80"/>
    </edge>
    <edge id=":S7_1" function="internal">
        <lane id=":S7_1_0" index="0" speed="11.11" length="20.80" shape="1370.00,10.40 1370.00,-10.40"/>
    </edge>
    <edge id=":S7_2" function="internal">
        <lane id=":S7_2_0" index="0" speed="8.67" length="5.56" shape="1370.00,10.40 1370.55,5.15 1370.66,4.89"/>
    </edge>
    <edge id=":S7_14" function="internal">
        <lane id=":S7_14_0" index="0" speed="8.67" length="11.29" shape="1370.66,4.89 1372.20,1.40 1374.95,-0.85 1378.80,-1.60"/>
    </edge>
    <edge id=":S7_3" function="internal">
        <lane id=":S7_3_0" index="0" speed="6.51" length="9.03" shape="1378.80,4.80 1376.35,5.15 1374.60,6.20 1373.55,7.95 1373.20,10.40"/>
    </edge>
    <edge id=":S7_4" function="internal">
        <lane id=":S7_4_0" index="0" speed="17.93" length="14.40" shape="1378.80,4.80 1364.40,4.80"/>
        <lane id=":S7_4_1" index="1" speed="17.93" length="14.40" shape="1378.80,1.60 1364.40,1.60"/>
    </edge>
    <edge id=":S7_6" function="internal">
        <lane id=":S7_6_0" index="0" speed="8.67" length="3.71" shape="1378.80,1.60 1375.16,0.89"/>
    </edge>
    <edge id=":S7_15" function="internal">
        <lane id=":S7_15_0" index="0" speed="8.67" length="13.14" shape="1375.16,0.89 1374.95,0.85 1372.20,-1.40 1370.55,-5.15 1370.00,-10.40"/>
    </edge>
    <edge id=":S7_7" function="internal">
        <lane id=":S7_7_0" index="0" speed="6.51" length="9.03" shape="1373.20,-10.40 1373.55,-7.95 1374.60,-6.20 1376.35,-5.15 1378.80,-4.80"/>
    </edge>
    <edge id=":S7_8" function="internal">
        <lane id=":S7_8_0" index="0" speed="11.11" length="20.80" shape="1373.20,-10.40 1373.20,10.40"/>
    </edge>
    <edge id=":S7_9" function="internal">
        <lane id=":S7_9_0" index="0" speed="8.67" length="5.56" shape="1373.20,-10.40 1372.65,-5.15 1372.54,-4.89"/>
    </edge>
    <edge id=":S7_16" function="internal">
        <lane id=":S7_16_0" index="0" speed="8.67" length="11.29" shape="1372.54,-4.89 1371.00,-1.40 1368.25,0.85 1364.40,1.60"/>
    </edge>
    <edge id=":S7_10" function="internal">
        <lane id=":S7_10_0" index="0" speed="6.51" length="9.03" shape="1364.40,-4.80 1366.85,-5.15 1368.60,-6.20 1369.65,-7.95 1370.00,-10.40"/>
    </edge>
    <edge id=":S7_11" function="internal">
        <lane id=":S7_11_0" index="0" speed="17.93" length="14.40" shape="1364.40,-4.80 1378.80,-4.80"/>
        <lane id=":S7_11_1" index="1" speed="17.93" length="14.40" shape="1364.40,-1.60 1378.80,-1.60"/>
    </edge>
    <edge id=":S7_13" function="internal">
        <lane id=":S7_13_0" index="0" speed="8.67" length="3.71" shape="1364.40,-1.60 1368.04,-0.89"/>
    </edge>
    <edge id=":S7_17" function="internal">
        <lane id=":S7_17_0" index="0" speed="8.67" length="13.14" shape="1368.04,-0.89 1368.25,-0.85 1371.00,1.40 1372.65,5.15 1373.20,10.40"/>
    </edge>
    <edge id=":S8_0" function="internal">
        <lane id=":S8_0_0" index="0" speed="6.51" length="9.03" shape="1491.92,10.40 1491.57,7.95 1490.52,6.20 1488.77,5.15 1486.32,4.80"/>
    </edge>
    <edge id=":S8_1" function="internal">
        <lane id=":S8_1_0" index="0" speed="11.11" length="20.80" shape="1491.92,10.40 1491.92,-10.40"/>
    </edge>
    <edge id=":S8_2" function="internal">
        <lane id=":S8_2_0" index="0" speed="8.67" length="5.56" shape="1491.92,10.40 1492.47,5.15 1492.58,4.89"/>
    </edge>
    <edge id=":S8_14" function="internal">
        <lane id=":S8_14_0" index="0" speed="8.67" length="11.29" shape="1492.58,4.89 1494.12,1.40 1496.87,-0.85 1500.72,-1.60"/>
    </edge>
    <edge id=":S8_3" function="internal">
        <lane id=":S8_3_0" index="0" speed="6.51" length="9.03" shape="1500.72,4.80 1498.27,5.15 1496.52,6.20 1495.47,7.95 1495.12,10.40"/>
    </edge>
    <edge id=":S8_4" function="internal">
        <lane id=":S8_4_0" index="0" speed="17.93" length="14.40" shape="1500.72,4.80 1486.32,4.80"/>
        <lane id=":S8_4_1" index="1" speed="17.93" length="14.40" shape="1500.72,1.60 1486.32,1.60"/>
    </edge>
    <edge id=":S8_6" function="internal">
        <lane id=":S8_6_0" index="0" speed="8.67" length="3.71" shape="1500.72,1.60 1497.08,0.89"/>
    </edge>
    <edge id=":S8_15" function="internal">
        <lane id=":S8_15_0" index="0" speed="8.67" length="13.14" shape="1497.08,0.89 1496.87,0.85 1494.12,-1.40 1492.47,-5.15 1491.92,-10.40"/>
    </edge>
    <edge id=":S8_7" function="internal">
        <lane id=":S8_7_0" index="0" speed="6.51" length="9.03" shape="1495.12,-10.40 1495.47,-7.95 1496.52,-6.20 1498.27,-5.15 1500.72,-4.80"/>
    </edge>
    <edge id=":S8_8" function="internal">
        <lane id=":S8_8_0" index="0" speed="11.11" length="20.80" shape="1495.12,-10.40 1495.12,10.40"/>
    </edge>
    <edge id=":S8_9" function="internal">
        <lane id=":S8_9_0" index="0" speed="8.67" length="5.56" shape="1495.12,-10.40 1494.57,-5.15 1494.46,-4.89"/>
    </edge>
    <edge id=":S8_16" function="internal">
        <lane id=":S8_16_0" index="0" speed="8.67" length="11.29" shape="1494.46,-4.89 1492.92,-1.40 1490.17,0.85 1486.32,1.60"/>
    </edge>
    <edge id=":S8_10" function="internal">
        <lane id=":S8_10_0" index="0" speed="6.51" length="9.03" shape="1486.32,-4.80 1488.77,-5.15 1490.52,-6.20 1491.57,-7.95 1491.92,-10.40"/>
    </edge>
    <edge id=":S8_11" function="internal">
        <lane id=":S8_11_0" index="0" speed="17.93" length="14.40" shape="1486.32,-4.80 1500.72,-4.80"/>
        <lane id=":S8_11_1" index="1" speed="17.93" length="14.40" shape="1486.32,-1.60 1500.72,-1.60"/>
    </edge>
    <edge id=":S8_13" function="internal">
        <lane id=":S8_13_0" index="0" speed="8.67" length="3.71" shape="1486.32,-1.60 1489.96,-0.89"/>
    </edge>
    <edge id=":S8_17" function="internal">
        <lane id=":S8_17_0" index="0" speed="8.67" length="13.14" shape="1489.96,-0.89 1490.17,-0.85 1492.92,1.40 1494.57,5.15 1495.12,10.40"/>
    </edge>
    <edge id=":S9_0" function="internal">
        <lane id=":S9_0_0" index="0" speed="6.51" length="9.03" shape="1705.28,10.40 1704.93,7.95 1703.88,6.20 1702.13,5.15 1699.68,4.80"/>
    </edge>
    <edge id=":S9_1" function="internal">
        <lane id=":S9_1_0" index="0" speed="11.11" length="20.80" shape="1705.28,10.40 1705.28,-10.40"/>
    </edge>
    <edge id=":S9_2" function="internal">
        <lane id=":S9_2_0" index="0" speed="8.67" length="5.56" shape="1705.28,10.40 1705.83,5.15 1705.94,4.89"/>
    </edge>
    <edge id=":S9_14" function="internal">
        <lane id=":S9_14_0" index="0" speed="8.67" length="11.29" shape="1705.94,4.89 1707.48,1.40 1710.23,-0.85 1714.08,-1.60"/>
    </edge>
    <edge id=":S9_3" function="internal">
        <lane id=":S9_3_0" index="0" speed="6.51" length="9.03" shape="1714.08,4.80 1711.63,5.15 1709.88,6.20 1708.83,7.95 1708.48,10.40"/>
    </edge>
    <edge id=":S9_4" function="internal">
        <lane id=":S9_4_0" index="0" speed="17.93" length="14.40" shape="1714.08,4.80 1699.68,4.80"/>
        <lane id=":S9_4_1" index="1" speed="17.93" length="14.40" shape="1714.08,1.60 1699.68,1.60"/>
    </edge>
    <edge id=":S9_6" function="internal">
        <lane id=":S9_6_0" index="0" speed="8.67" length="3.71" shape="1714.08,1.60 1710.44,0.89"/>
    </edge>
    <edge id=":S9_15" function="internal">
        <lane id=":S9_15_0" index="0" speed="8.67" length="13.14" shape="1710.44,0.89 1710.23,0.85 1707.48,-1.40 1705.83,-5.15 1705.28,-10.40"/>
    </edge>
    <edge id=":S9_7" function="internal">
        <lane id=":S9_7_0" index="0" speed="6.51" length="9.03" shape="1708.48,-10.40 1708.83,-7.95 1709.88,-6.20 1711.63,-5.15 1714.08,-4.80"/>
    </edge>
    <edge id=":S9_8" function="internal">
        <lane id=":S9_8_0" index="0" speed="11.11" length="20.80" shape="1708.48,-10.40 1708.48,10.40"/>
    </edge>
    <edge id=":S9_9" function="internal">
        <lane id=":S9_9_0" index="0" speed="8.67" length="5.56" shape="1708.48,-10.40 1707.93,-5.15 1707.82,-4.89"/>
    </edge>
    <edge id=":S9_16" function="internal">
        <lane id=":S9_16_0" index="0" speed="8.67" length="11.29" shape="1707.82,-4.89 1706.28,-1.40 1703.53,0.85 1699.68,1.60"/>
    </edge>
    <edge id=":S9_10" function="internal">
        <lane id=":S9_10_0" index="0" speed="6.51" length="9.03" shape="1699.68,-4.80 1702.13,-5.15 1703.88,-6.20 1704.93,-7.95 1705.28,-10.40"/>
    </edge>
    <edge id=":S9_11" function="internal">
        <lane id=":S9_11_0" index="0" speed="17.93" length="14.40" shape="1699.68,-4.80 1714.08,-4.80"/>
        <lane id=":S9_11_1" index="1" speed="17.93" length="14.40" shape="1699.68,-1.60 1714.08,-1.60"/>
    </edge>
    <edge id=":S9_13" function="internal">
        <lane id=":S9_13_0" index="0" speed="8.67" length="3.71" shape="1699.68,-1.60 1703.32,-0.89"/>
    </edge>
    <edge id=":S9_17" function="internal">
        <lane id=":S9_17_0" index="0" speed="8.67" length="13.14" shape="1703.32,-0.89 1703.53,-0.85 1706.28,1.40 1707.93,5.15 1708.48,10.40"/>
    </edge>

    <edge id="E_S10" from="E" to="S10" name="Euclid Avenue" priority="2">
        <lane id="E_S10_0" index="0" speed="17.93" length="242.80" shape="2094.04,4.80 1851.24,4.80"/>
        <lane id="E_S10_1" index="1" speed="17.93" length="242.80" shape="2094.04,1.60 1851.24,1.60"/>
    </edge>
    <edge id="S10_E" from="S10" to="E" name="Euclid Avenue" priority="2">
        <lane id="S10_E_0" index="0" speed="17.93" length="242.80" shape="1851.24,-4.80 2094.04,-4.80"/>
        <lane id="S10_E_1" index="1" speed="17.93" length="242.80" shape="1851.24,-1.60 2094.04,-1.60"/>
    </edge>
    <edge id="S10_S10n" from="S10" to="S10n" priority="1">
        <lane id="S10_S10n_0" index="0" speed="11.11" length="139.60" shape="1845.64,10.40 1845.64,150.00"/>
    </edge>
    <edge id="S10_S10s" from="S10" to="S10s" priority="1">
        <lane id="S10_S10s_0" index="0" speed="11.11" length="139.60" shape="1842.44,-10.40 1842.44,-150.00"/>
    </edge>
    <edge id="S10_S9" from="S10" to="S9" name="Euclid Avenue" priority="2">
        <lane id="S10_S9_0" index="0" speed="17.93" length="122.76" shape="1836.84,4.80 1714.08,4.80"/>
        <lane id="S10_S9_1" index="1" speed="17.93" length="122.76" shape="1836.84,1.60 1714.08,1.60"/>
    </edge>
    <edge id="S10n_S10" from="S10n" to="S10" priority="1">
        <lane id="S10n_S10_0" index="0" speed="11.11" length="139.60" shape="1842.44,150.00 1842.44,10.40"/>
    </edge>
    <edge id="S10s_S10" from="S10s" to="S10" priority="1">
        <lane id="S10s_S10_0" index="0" speed="11.11" length="139.60" shape="1845.64,-150.00 1845.64,-10.40"/>
    </edge>
    <edge id="S1_S1n" from="S1" to="S1n" priority="1">
        <lane id="S1_S1n_0" index="0" speed="11.11" length="139.60" shape="1.60,10.40 1.60,150.00"/>
    </edge>
    <edge id="S1_S1s" from="S1" to="S1s" priority="1">
        <lane id="S1_S1s_0" index="0" speed="11.11" length="139.60" shape="-1.60,-10.40 -1.60,-150.00"/>
    </edge>
    <edge id="S1_S2" from="S1" to="S2" name="Euclid Avenue" priority="2">
        <lane id="S1_S2_0" index="0" speed="17.93" length="153.24" shape="7.20,-4.80 160.44,-4.80"/>
        <lane id="S1_S2_1" index="1" speed="17.93" length="153.24" shape="7.20,-1.60 160.44,-1.60"/>
    </edge>
    <edge id="S1_W" from="S1" to="W" name="Euclid Avenue" priority="2">
        <lane id="S1_W_0" index="0" speed="17.93" length="242.80" shape="-7.20,4.80 -250.00,4.80"/>
        <lane id="S1_W_1" index="1" speed="17.93" length="242.80" shape="-7.20,1.60 -250.00,1.60"/>
    </edge>
    <edge id="S1n_S1" from="S1n" to="S1" priority="1">
        <lane id="S1n_S1_0" index="0" speed="11.11" length="139.60" shape="-1.60,150.00 -1.60,10.40"/>
    </edge>
    <edge id="S1s_S1" from="S1s" to="S1" priority="1">
        <lane id="S1s_S1_0" index="0" speed="11.11" length="139.60" shape="1.60,-150.00 1.60,-10.40"/>
    </edge>
    <edge id="S2_S1" from="S2" to="S1" name="Euclid Avenue" priority="2">
        <lane id="S2_S1_0" index="0" speed="17.93" length="153.24" shape="160.44,4.80 7.20,4.80"/>
        <lane id="S2_S1_1" index="1" speed="17.93" length="153.24" shape="160.44,1.60 7.20,1.60"/>
    </edge>
    <edge id="S2_S2n" from="S2" to="S2n" priority="1">
        <lane id="S2_S2n_0" index="0" speed="11.11" length="139.60" shape="169.24,10.40 169.24,150.00"/>
    </edge>
    <edge id="S2_S2s" from="S2" to="S2s" priority="1">
        <lane id="S2_S2s_0" index="0" speed="11.11" length="139.60" shape="166.04,-10.40 166.04,-150.00"/>
    </edge>
    <edge id="S2_S3" from="S2" to="S3" name="Euclid Avenue" priority="2">
        <lane id="S2_S3_0" index="0" speed="17.93" length="198.96" shape="174.84,-4.80 373.80,-4.80"/>
        <lane id="S2_S3_1" index="1" speed="17.93" length="198.96" shape="174.84,-1.60 373.80,-1.60"/>
    </edge>
    <edge id="S2n_S2" from="S2n" to="S2" priority="1">
        <lane id="S2n_S2_0" index="0" speed="11.11" length="139.60" shape="166.04,150.00 166.04,10.40"/>
    </edge>
    <edge id="S2s_S2" from="S2s" to="S2" priority="1">
        <lane id="S2s_S2_0" index="0" speed="11.11" length="139.60" shape="169.24,-150.00 169.24,-10.40"/>
    </edge>
    <edge id="S3_S2" from="S3" to="S2" name="Euclid Avenue" priority="2">
        <lane id="S3_S2_0" index="0" speed="17.93" length="198.96" shape="373.80,4.80 174.84,4.80"/>
        <lane id="S3_S2_1" index="1" speed="17.93" length="198.96" shape="373.80,1.60 174.84,1.60"/>
    </edge>
    <edge id="S3_S3n" from="S3" to="S3n" priority="1">
        <lane id="S3_S3n_0" index="0" speed="11.11" length="139.60" shape="382.60,10.40 382.60,150.00"/>
    </edge>
    <edge id="S3_S3s" from="S3" to="S3s" priority="1">
        <lane id="S3_S3s_0" index="0" speed="11.11" length="139.60" shape="379.40,-10.40 379.40,-150.00"/>
    </edge>
    <edge id="S3_S4" from="S3" to="S4" name="Euclid Avenue" priority="2">
        <lane id="S3_S4_0" index="0" speed="17.93" length="320.88" shape="388.20,-4.80 709.08,-4.80"/>
        <lane id="S3_S4_1" index="1" speed="17.93" length="320.88" shape="388.20,-1.60 709.08,-1.60"/>
    </edge>
    <edge id="S3n_S3" from="S3n" to="S3" priority="1">
        <lane id="S3n_S3_0" index="0" speed="11.11" length="139.60" shape="379.40,150.00 379.40,10.40"/>
    </edge>
    <edge id="S3s_S3" from="S3s" to="S3" priority="1">
        <lane id="S3s_S3_0" index="0" speed="11.11" length="139.60" shape="382.60,-150.00 382.60,-10.40"/>
    </edge>
    <edge id="S4_S3" from="S4" to="S3" name="Euclid Avenue" priority="2">
        <lane id="S4_S3_0" index="0" speed="17.93" length="320.88" shape="709.08,4.80 388.20,4.80"/>
        <lane id="S4_S3_1" index="1" speed="17.93" length="320.88" shape="709.08,1.60 388.20,1.60"/>
    </edge>
    <edge id="S4_S4n" from="S4" to="S4n" priority="1">
        <lane id="S4_S4n_0" index="0" speed="11.11" length="139.60" shape="717.88,10.40 717.88,150.00"/>
    </edge>
    <edge id="S4_S4s" from="S4" to="S4s" priority="1">
        <lane id="S4_S4s_0" index="0" speed="11.11" length="139.60" shape="714.68,-10.40 714.68,-150.00"/>
    </edge>
    <edge id="S4_S5" from="S4" to="S5" name="Euclid Avenue" priority="2">
        <lane id="S4_S5_0" index="0" speed="17.93" length="198.96" shape="723.48,-4.80 922.44,-4.80"/>
        <lane id="S4_S5_1" index="1" speed="17.93" length="198.96" shape="723.48,-1.60 922.44,-1.60"/>
    </edge>
    <edge id="S4n_S4" from="S4n" to="S4" priority="1">
        <lane id="S4n_S4_0" index="0" speed="11.11" length="139.60" shape="714.68,150.00 714.68,10.40"/>
    </edge>
    <edge id="S4s_S4" from="S4s" to="S4" priority="1">
        <lane id="S4s_S4_0" index="0" speed="11.11" length="139.60" shape="717.88,-150.00 717.88,-10.40"/>
    </edge>
    <edge id="S5_S4" from="S5" to="S4" name="Euclid Avenue" priority="2">
        <lane id="S5_S4_0" index="0" speed="17.93" length="198.96" shape="922.44,4.80 723.48,4.80"/>
        <lane id="S5_S4_1" index="1" speed="17.93" length="198.96" shape="922.44,1.60 723.48,1.60"/>
    </edge>
    <edge id="S5_S5n" from="S5" to="S5n" priority="1">
        <lane id="S5_S5n_0" index="0" speed="11.11" length="139.60" shape="931.24,10.40 931.24,150.00"/>
    </edge>
    <edge id="S5_S5s" from="S5" to="S5s" priority="1">
        <lane id="S5_S5s_0" index="0" speed="11.11" length="139.60" shape="928.04,-10.40 928.04,-150.00"/>
    </edge>
    <edge id="S5_S6" from="S5" to="S6" name="Euclid Avenue" priority="2">
        <lane id="S5_S6_0" index="0" speed="17.93" length="229.44" shape="936.84,-4.80 1166.28,-4.80"/>
        <lane id="S5_S6_1" index="1" speed="17.93" length="229.44" shape="936.84,-1.60 1166.28,-1.60"/>
    </edge>
    <edge id="S5n_S5" from="S5n" to="S5" priority="1">
        <lane id="S5n_S5_0" index="0" speed="11.11" length="139.60" shape="928.04,150.00 928.04,10.40"/>
    </edge>
    <edge id="S5s_S5" from="S5s" to="S5" priority="1">
        <lane id="S5s_S5_0" index="0" speed="11.11" length="139.60" shape="931.24,-150.00 931.24,-10.40"/>
    </edge>
    <edge id="S6_S5" from="S6" to="S5" name="Euclid Avenue" priority="2">
        <lane id="S6_S5_0" index="0" speed="17.93" length="229.44" shape="1166.28,4.80 936.84,4.80"/>
        <lane id="S6_S5_1" index="1" speed="17.93" length="229.44" shape="1166.28,1.60 936.84,1.60"/>
    </edge>
    <edge id="S6_S6n" from="S6" to="S6n" priority="1">
        <lane id="S6_S6n_0" index="0" speed="11.11" length="139.60" shape="1175.08,10.40 1175.08,150.00"/>
    </edge>
    <edge id="S6_S6s" from="S6" to="S6s" priority="1">
        <lane id="S6_S6s_0" index="0" speed="11.11" length="139.60" shape="1171.88,-10.40 1171.88,-150.00"/>
    </edge>
    <edge id="S6_S7" from="S6" to="S7" name="Euclid Avenue" priority="2">
        <lane id="S6_S7_0" index="0" speed="17.93" length="183.72" shape="1180.68,-4.80 1364.40,-4.80"/>
        <lane id="S6_S7_1" index="1" speed="17.93" length="183.72" shape="1180.68,-1.60 1364.40,-1.60"/>
    </edge>
    <edge id="S6n_S6" from="S6n" to="S6" priority="1">
        <lane id="S6n_S6_0" index="0" speed="11.11" length="139.60" shape="1171.88,150.00 1171.88,10.40"/>
    </edge>
    <edge id="S6s_S6" from="S6s" to="S6" priority="1">
        <lane id="S6s_S6_0" index="0" speed="11.11" length="139.60" shape="1175.08,-150.00 1175.08,-10.40"/>
    </edge>
    <edge id="S7_S6" from="S7" to="S6" name="Euclid Avenue" priority="2">
        <lane id="S7_S6_0" index="0" speed="17.93" length="183.72" shape="1364.40,4.80 1180.68,4.80"/>
        <lane id="S7_S6_1" index="1" speed="17.93" length="183.72" shape="1364.40,1.60 1180.68,1.60"/>
    </edge>
    <edge id="S7_S7n" from="S7" to="S7n" priority="1">
        <lane id="S7_S7n_0" index="0" speed="11.11" length="139.60" shape="1373.20,10.40 1373.20,150.00"/>
    </edge>
    <edge id="S7_S7s" from="S7" to="S7s" priority="1">
        <lane id="S7_S7s_0" index="0" speed="11.11" length="139.60" shape="1370.00,-10.40 1370.00,-150.00"/>
    </edge>
    <edge id="S7_S8" from="S7" to="S8" name="Euclid Avenue" priority="2">
        <lane id="S7_S8_0" index="0" speed="17.93" length="107.52" shape="1378.80,-4.80 1486.32,-4.80"/>
        <lane id="S7_S8_1" index="1" speed="17.93" length="107.52" shape="1378.80,-1.60 1486.32,-1.60"/>
    </edge>
    <edge id="S7n_S7" from="S7n" to="S7" priority="1">
        <lane id="S7n_S7_0" index="0" speed="11.11" length="139.60" shape="1370.00,150.00 1370.00,10.40"/>
    </edge>
    <edge id="S7s_S7" from="S7s" to="S7" priority="1">
        <lane id="S7s_S7_0" index="0" speed="11.11" length="139.60" shape="1373.20,-150.00 1373.20,-10.40"/>
    </edge>
    <edge id="S8_S7" from="S8" to="S7" name="Euclid Avenue" priority="2">
        <lane id="S8_S7_0" index="0" speed="17.93" length="107.52" shape="1486.32,4.80 1378.80,4.80"/>
        <lane id="S8_S7_1" index="1" speed="17.93" length="107.52" shape="1486.32,1.60 1378.80,1.60"/>
    </edge>
    <edge id="S8_S8n" from="S8" to="S8n" priority="1">
        <lane id="S8_S8n_0" index="0" speed="11.11" length="139.60" shape="1495.12,10.40 1495.12,150.00"/>
    </edge>
    <edge id="S8_S8s" from="S8" to="S8s" priority="1">
        <lane id="S8_S8s_0" index="0" speed="11.11" length="139.60" shape="1491.92,-10.40 1491.92,-150.00"/>
    </edge>
    <edge id="S8_S9" from="S8" to="S9" name="Euclid Avenue" priority="2">
        <lane id="S8_S9_0" index="0" speed="17.93" length="198.96" shape="1500.72,-4.80 1699.68,-4.80"/>
        <lane id="S8_S9_1" index="1" speed="17.93" length="198.96" shape="1500.72,-1.60 1699.68,-1.60"/>
    </edge>
    <edge id="S8n_S8" from="S8n" to="S8" priority="1">
        <lane id="S8n_S8_0" index="0" speed="11.11" length="139.60" shape="1491.92,150.00 1491.92,10.40"/>
    </edge>
    <edge id="S8s_S8" from="S8s" to="S8" priority="1">
        <lane id="S8s_S8_0" index="0" speed="11.11" length="139.60" shape="1495.12,-150.00 1495.12,-10.40"/>
    </edge>
    <edge id="S9_S10" from="S9" to="S10" name="Euclid Avenue" priority="2">
        <lane id="S9_S10_0" index="0" speed="17.93" length="122.76" shape="1714.08,-4.80 1836.84,-4.80"/>
        <lane id="S9_S10_1" index="1" speed="17.93" length="122.76" shape="1714.08,-1.60 1836.84,-1.60"/>
    </edge>
    <edge id="S9_S8" from="S9" to="S8" name="Euclid Avenue" priority="2">
        <lane id="S9_S8_0" index="0" speed="17.93" length="198.96" shape="1699.68,4.80 1500.72,4.80"/>
        <lane id="S9_S8_1" index="1" speed="17.93" length="198.96" shape="1699.68,1.60 1500.72,1.60"/>
    </edge>
    <edge id="S9_S9n" from="S9" to="S9n" priority="1">
        <lane id="S9_S9n_0" index="0" speed="11.11" length="139.60" shape="1708.48,10.40 1708.48,150.00"/>
    </edge>
    <edge id="S9_S9s" from="S9" to="S9s" priority="1">
        <lane id="S9_S9s_0" index="0" speed="11.11" length="139.60" shape="1705.28,-10.40 1705.28,-150.00"/>
    </edge>
    <edge id="S9n_S9" from="S9n" to="S9" priority="1">
        <lane id="S9n_S9_0" index="0" speed="11.11" length="139.60" shape="1705.28,150.00 1705.28,10.40"/>
    </edge>
    <edge id="S9s_S9" from="S9s" to="S9" priority="1">
        <lane id="S9s_S9_0" index="0" speed="11.11" length="139.60" shape="1708.48,-150.00 1708.48,-10.40"/>
    </edge>
    <edge id="W_S1" from="W" to="S1" name="Euclid Avenue" priority="2">
        <lane id="W_S1_0" index="0" speed="17.93" length="242.80" shape="-250.00,-4.80 -7.20,-4.80"/>
        <lane id="W_S1_1" index="1" speed="17.93" length="242.80" shape="-250.00,-1.60 -7.20,-1.60"/>
    </edge>

    <tlLogic id="S1" type="static" programID="0" offset="0">
        <phase duration="34.45" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="22.55" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S10" type="static" programID="0" offset="0">
        <phase duration="37.70" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="19.30" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S2" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S3" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S4" type="static" programID="0" offset="0">
        <phase duration="34.45" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="22.55" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S5" type="static" programID="0" offset="0">
        <phase duration="33.80" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="23.20" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S6" type="static" programID="0" offset="0">
        <phase duration="37.70" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="19.30" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S7" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S8" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S9" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>

    <junction id="E" type="dead_end" x="2094.04" y="0.00" incLanes="S10_E_0 S10_E_1" intLanes="" shape="2094.04,0.00 2094.04,-6.40 2094.04,0.00"/>
    <junction id="S1" type="traffic_light" x="0.00" y="0.00" incLanes="S1n_S1_0 S2_S1_0 S2_S1_1 S1s_S1_0 W_S1_0 W_S1_1" intLanes=":S1_0_0 :S1_1_0 :S1_14_0 :S1_3_0 :S1_4_0 :S1_4_1 :S1_15_0 :S1_7_0 :S1_8_0 :S1_16_0 :S1_10_0 :S1_11_0 :S1_11_1 :S1_17_0" shape="-3.20,10.40 3.20,10.40 3.64,8.18 4.20,7.40 4.98,6.84 5.98,6.51 7.20,6.40 7.20,-6.40 4.98,-6.84 4.20,-7.40 3.64,-8.18 3.31,-9.18 3.20,-10.40 -3.20,-10.40 -3.64,-8.18 -4.20,-7.40 -4.98,-6.84 -5.98,-6.51 -7.20,-6.40 -7.20,6.40 -4.98,6.84 -4.20,7.40 -3.64,8.18 -3.31,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S10" type="traffic_light" x="1844.04" y="0.00" incLanes="S10n_S10_0 E_S10_0 E_S10_1 S10s_S10_0 S9_S10_0 S9_S10_1" intLanes=":S10_0_0 :S10_1_0 :S10_14_0 :S10_3_0 :S10_4_0 :S10_4_1 :S10_15_0 :S10_7_0 :S10_8_0 :S10_16_0 :S10_10_0 :S10_11_0 :S10_11_1 :S10_17_0" shape="1840.84,10.40 1847.24,10.40 1847.68,8.18 1848.24,7.40 1849.02,6.84 1850.02,6.51 1851.24,6.40 1851.24,-6.40 1849.02,-6.84 1848.24,-7.40 1847.68,-8.18 1847.35,-9.18 1847.24,-10.40 1840.84,-10.40 1840.40,-8.18 1839.84,-7.40 1839.06,-6.84 1838.06,-6.51 1836.84,-6.40 1836.84,6.40 1839.06,6.84 1839.84,7.40 1840.40,8.18 1840.73,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S10n" type="dead_end" x="1844.04" y="150.00" incLanes="S10_S10n_0" intLanes="" shape="1844.04,150.00 1847.24,150.00 1844.04,150.00"/>
    <junction id="S10s" type="dead_end" x="1844.04" y="-150.00" incLanes="S10_S10s_0" intLanes="" shape="1844.04,-150.00 1840.84,-150.00 1844.04,-150.00"/>
    <junction id="S1n" type="dead_end" x="0.00" y="150.00" incLanes="S1_S1n_0" intLanes="" shape="0.00,150.00 3.20,150.00 0.00,150.00"/>
    <junction id="S1s" type="dead_end" x="0.00" y="-150.00" incLanes="S1_S1s_0" intLanes="" shape="0.00,-150.00 -3.20,-150.00 0.00,-150.00"/>
    <junction id="S2" type="traffic_light" x="167.64" y="0.00" incLanes="S2n_S2_0 S3_S2_0 S3_S2_1 S2s_S2_0 S1_S2_0 S1_S2_1" intLanes=":S2_0_0 :S2_1_0 :S2_14_0 :S2_3_0 :S2_4_0 :S2_4_1 :S2_15_0 :S2_7_0 :S2_8_0 :S2_16_0 :S2_10_0 :S2_11_0 :S2_11_1 :S2_17_0" shape="164.44,10.40 170.84,10.40 171.28,8.18 171.84,7.40 172.62,6.84 173.62,6.51 174.84,6.40 174.84,-6.40 172.62,-6.84 171.84,-7.40 171.28,-8.18 170.95,-9.18 170.84,-10.40 164.44,-10.40 164.00,-8.18 163.44,-7.40 162.66,-6.84 161.66,-6.51 160.44,-6.40 160.44,6.40 162.66,6.84 163.44,7.40 164.00,8.18 164.33,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S2n" type="dead_end" x="167.64" y="150.00" incLanes="S2_S2n_0" intLanes="" shape="167.64,150.00 170.84,150.00 167.64,150.00"/>
    <junction id="S2s" type="dead_end" x="167.64" y="-150.00" incLanes="S2_S2s_0" intLanes="" shape="167.64,-150.00 164.44,-150.00 167.64,-150.00"/>
    <junction id="S3" type="traffic_light" x="381.00" y="0.00" incLanes="S3n_S3_0 S4_S3_0 S4_S3_1 S3s_S3_0 S2_S3_0 S2_S3_1" intLanes=":S3_0_0 :S3_1_0 :S3_14_0 :S3_3_0 :S3_4_0 :S3_4_1 :S3_15_0 :S3_7_0 :S3_8_0 :S3_16_0 :S3_10_0 :S3_11_0 :S3_11_1 :S3_17_0" shape="377.80,10.40 384.20,10.40 384.64,8.18 385.20,7.40 385.98,6.84 386.98,6.51 388.20,6.40 388.20,-6.40 385.98,-6.84 385.20,-7.40 384.64,-8.18 384.31,-9.18 384.20,-10.40 377.80,-10.40 377.36,-8.18 376.80,-7.40 376.02,-6.84 375.02,-6.51 373.80,-6.40 373.80,6.40 376.02,6.84 376.80,7.40 377.36,8.18 377.69,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S3n" type="dead_end" x="381.00" y="150.00" incLanes="S3_S3n_0" intLanes="" shape="381.00,150.00 384.20,150.00 381.00,150.00"/>
    <junction id="S3s" type="dead_end" x="381.00" y="-150.00" incLanes="S3_S3s_0" intLanes="" shape="381.00,-150.00 377.80,-150.00 381.00,-150.00"/>
    <junction id="S4" type="traffic_light" x="716.28" y="0.00" incLanes="S4n_S4_0 S5_S4_0 S5_S4_1 S4s_S4_0 S3_S4_0 S3_S4_1" intLanes=":S4_0_0 :S4_1_0 :S4_14_0 :S4_3_0 :S4_4_0 :S4_4_1 :S4_15_0 :S4_7_0 :S4_8_0 :S4_16_0 :S4_10_0 :S4_11_0 :S4_11_1 :S4_17_0" shape="713.08,10.40 719.48,10.40 719.92,8.18 720.48,7.40 721.26,6.84 722.26,6.51 723.48,6.40 723.48,-6.40 721.26,-6.84 720.48,-7.40 719.92,-8.18 719.59,-9.18 719.48,-10.40 713.08,-10.40 712.64,-8.18 712.08,-7.40 711.30,-6.84 710.30,-6.51 709.08,-6.40 709.08,6.40 711.30,6.84 712.08,7.40 712.64,8.18 712.97,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S4n" type="dead_end" x="716.28" y="150.00" incLanes="S4_S4n_0" intLanes="" shape="716.28,150.00 719.48,150.00 716.28,150.00"/>
    <junction id="S4s" type="dead_end" x="716.28" y="-150.00" incLanes="S4_S4s_0" intLanes="" shape="716.28,-150.00 713.08,-150.00 716.28,-150.00"/>
    <junction id="S5" type="traffic_light" x="929.64" y="0.00" incLanes="S5n_S5_0 S6_S5_0 S6_S5_1 S5s_S5_0 S4_S5_0 S4_S5_1" intLanes=":S5_0_0 :S5_1_0 :S5_14_0 :S5_3_0 :S5_4_0 :S5_4_1 :S5_15_0 :S5_7_0 :S5_8_0 :S5_16_0 :S5_10_0 :S5_11_0 :S5_11_1 :S5_17_0" shape="926.44,10.40 932.84,10.40 933.28,8.18 933.84,7.40 934.62,6.84 935.62,6.51 936.84,6.40 936.84,-6.40 934.62,-6.84 933.84,-7.40 933.28,-8.18 932.95,-9.18 932.84,-10.40 926.44,-10.40 926.00,-8.18 925.44,-7.40 924.66,-6.84 923.66,-6.51 922.44,-6.40 922.44,6.40 924.66,6.84 925.44,7.40 926.00,8.18 926.33,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S5n" type="dead_end" x="929.64" y="150.00" incLanes="S5_S5n_0" intLanes="" shape="929.64,150.00 932.84,150.00 929.64,150.00"/>
    <junction id="S5s" type="dead_end" x="929.64" y="-150.00" incLanes="S5_S5s_0" intLanes="" shape="929.64,-150.00 926.44,-150.00 929.64,-150.00"/>
    <junction id="S6" type="traffic_light" x="1173.48" y="0.00" incLanes="S6n_S6_0 S7_S6_0 S7_S6_1 S6s_S6_0 S5_S6_0 S5_S6_1" intLanes=":S6_0_0 :S6_1_0 :S6_14_0 :S6_3_0 :S6_4_0 :S6_4_1 :S6_15_0 :S6_7_0 :S6_8_0 :S6_16_0 :S6_10_0 :S6_11_0 :S6_11_1 :S6_17_0" shape="1170.28,10.40 1176.68,10.40 1177.12,8.18 1177.68,7.40 1178.46,6.84 1179.46,6.51 1180.68,6.40 1180.68,-6.40 1178.46,-6.84 1177.68,-7.40 1177.12,-8.18 1176.79,-9.18 1176.68,-10.40 1170.28,-10.40 1169.84,-8.18 1169.28,-7.40 1168.50,-6.84 1167.50,-6.51 1166.28,-6.40 1166.28,6.40 1168.50,6.84 1169.28,7.40 1169.84,8.18 1170.17,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S6n" type="dead_end" x="1173.48" y="150.00" incLanes="S6_S6n_0" intLanes="" shape="1173.48,150.00 1176.68,150.00 1173.48,150.00"/>
    <junction id="S6s" type="dead_end" x="1173.48" y="-150.00" incLanes="S6_S6s_0" intLanes="" shape="1173.48,-150.00 1170.28,-150.00 1173.48,-150.00"/>
    <junction id="S7" type="traffic_light" x="1371.60" y="0.00" incLanes="S7n_S7_0 S8_S7_0 S8_S7_1 S7s_S7_0 S6_S7_0 S6_S7_1" intLanes=":S7_0_0 :S7_1_0 :S7_14_0 :S7_3_0 :S7_4_0 :S7_4_1 :S7_15_0 :S7_7_0 :S7_8_0 :S7_16_0 :S7_10_0 :S7_11_0 :S7_11_1 :S7_17_0" shape="1368.40,10.40 1374.80,10.40 1375.24,8.18 1375.80,7.40 1376.58,6.84 1377.58,6.51 1378.80,6.40 1378.80,-6.40 1376.58,-6.84 1375.80,-7.40 1375.24,-8.18 1374.91,-9.18 1374.80,-10.40 1368.40,-10.40 1367.96,-8.18 1367.40,-7.40 1366.62,-6.84 1365.62,-6.51 1364.40,-6.40 1364.40,6.40 1366.62,6.84 1367.40,7.40 1367.96,8.18 1368.29,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S7n" type="dead_end" x="1371.60" y="150.00" incLanes="S7_S7n_0" intLanes="" shape="1371.60,150.00 1374.80,150.00 1371.60,150.00"/>
    <junction id="S7s" type="dead_end" x="1371.60" y="-150.00" incLanes="S7_S7s_0" intLanes="" shape="1371.60,-150.00 1368.40,-150.00 1371.60,-150.00"/>
    <junction id="S8" type="traffic_light" x="1493.52" y="0.00" incLanes="S8n_S8_0 S9_S8_0 S9_S8_1 S8s_S8_0 S7_S8_0 S7_S8_1" intLanes=":S8_0_0 :S8_1_0 :S8_14_0 :S8_3_0 :S8_4_0 :S8_4_1 :S8_15_0 :S8_7_0 :S8_8_0 :S8_16_0 :S8_10_0 :S8_11_0 :S8_11_1 :S8_17_0" shape="1490.32,10.40 1496.72,10.40 1497.16,8.18 1497.72,7.40 1498.50,6.84 1499.50,6.51 1500.72,6.40 1500.72,-6.40 1498.50,-6.84 1497.72,-7.40 1497.16,-8.18 1496.83,-9.18 1496.72,-10.40 1490.32,-10.40 1489.88,-8.18 1489.32,-7.40 1488.54,-6.84 1487.54,-6.51 1486.32,-6.40 1486.32,6.40 1488.54,6.84 1489.32,7.40 1489.88,8.18 1490.21,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S8n" type="dead_end" x="1493.52" y="150.00" incLanes="S8_S8n_0" intLanes="" shape="1493.52,150.00 1496.72,150.00 1493.52,150.00"/>
    <junction id="S8s" type="dead_end" x="1493.52" y="-150.00" incLanes="S8_S8s_0" intLanes="" shape="1493.52,-150.00 1490.32,-150.00 1493.52,-150.00"/>
    <junction id="S9" type="traffic_light" x="1706.88" y="0.00" incLanes="S9n_S9_0 S10_S9_0 S10_S9_1 S9s_S9_0 S8_S9_0 S8_S9_1" intLanes=":S9_0_0 :S9_1_0 :S9_14_0 :S9_3_0 :S9_4_0 :S9_4_1 :S9_15_0 :S9_7_0 :S9_8_0 :S9_16_0 :S9_10_0 :S9_11_0 :S9_11_1 :S9_17_0" shape="1703.68,10.40 1710.08,10.40 1710.52,8.18 1711.08,7.40 1711.86,6.84 1712.86,6.51 1714.08,6.40 1714.08,-6.40 1711.86,-6.84 1711.08,-7.40 1710.52,-8.18 1710.19,-9.18 1710.08,-10.40 1703.68,-10.40 1703.24,-8.18 1702.68,-7.40 1701.90,-6.84 1700.90,-6.51 1699.68,-6.40 1699.68,6.40 1701.90,6.84 1702.68,7.40 1703.24,8.18 1703.57,9.18">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="11100101110000" foes="11100101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10001100000111" cont="0"/>
        <request index="5"  response="00001000000100" foes="10001100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="1"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001110010" foes="11100001110010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000110" cont="0"/>
        <request index="12" response="00001000000100" foes="00001111000110" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="1"/>
    </junction>
    <junction id="S9n" type="dead_end" x="1706.88" y="150.00" incLanes="S9_S9n_0" intLanes="" shape="1706.88,150.00 1710.08,150.00 1706.88,150.00"/>
    <junction id="S9s" type="dead_end" x="1706.88" y="-150.00" incLanes="S9_S9s_0" intLanes="" shape="1706.88,-150.00 1703.68,-150.00 1706.88,-150.00"/>
    <junction id="W" type="dead_end" x="-250.00" y="0.00" incLanes="S1_W_0 S1_W_1" intLanes="" shape="-250.00,0.00 -250.00,6.40 -250.00,0.00"/>

    <junction id=":S1_14_0" type="internal" x="-0.94" y="4.89" incLanes=":S1_2_0 S1s_S1_0" intLanes=":S1_4_0 :S1_4_1 :S1_6_0 :S1_7_0 :S1_8_0 :S1_11_0 :S1_11_1 :S1_13_0"/>
    <junction id=":S1_15_0" type="internal" x="3.56" y="0.89" incLanes=":S1_6_0 W_S1_0 W_S1_1" intLanes=":S1_1_0 :S1_2_0 :S1_8_0 :S1_9_0 :S1_10_0 :S1_11_0 :S1_11_1"/>
    <junction id=":S1_16_0" type="internal" x="0.94" y="-4.89" incLanes=":S1_9_0 S1n_S1_0" intLanes=":S1_0_0 :S1_1_0 :S1_4_0 :S1_4_1 :S1_6_0 :S1_11_0 :S1_11_1 :S1_13_0"/>
    <junction id=":S1_17_0" type="internal" x="-3.56" y="-0.89" incLanes=":S1_13_0 S2_S1_0 S2_S1_1" intLanes=":S1_1_0 :S1_2_0 :S1_3_0 :S1_4_0 :S1_4_1 :S1_8_0 :S1_9_0"/>
    <junction id=":S10_14_0" type="internal" x="1843.10" y="4.89" incLanes=":S10_2_0 S10s_S10_0" intLanes=":S10_4_0 :S10_4_1 :S10_6_0 :S10_7_0 :S10_8_0 :S10_11_0 :S10_11_1 :S10_13_0"/>
    <junction id=":S10_15_0" type="internal" x="1847.60" y="0.89" incLanes=":S10_6_0 S9_S10_0 S9_S10_1" intLanes=":S10_1_0 :S10_2_0 :S10_8_0 :S10_9_0 :S10_10_0 :S10_11_0 :S10_11_1"/>
    <junction id=":S10_16_0" type="internal" x="1844.98" y="-4.89" incLanes=":S10_9_0 S10n_S10_0" intLanes=":S10_0_0 :S10_1_0 :S10_4_0 :S10_4_1 :S10_6_0 :S10_11_0 :S10_11_1 :S10_13_0"/>
    <junction id=":S10_17_0" type="internal" x="1840.48" y="-0.89" incLanes=":S10_13_0 E_S10_0 E_S10_1" intLanes=":S10_1_0 :S10_2_0 :S10_3_0 :S10_4_0 :S10_4_1 :S10_8_0 :S10_9_0"/>
    <junction id=":S2_14_0" type="internal" x="166.70" y="4.89" incLanes=":S2_2_0 S2s_S2_0" intLanes=":S2_4_0 :S2_4_1 :S2_6_0 :S2_7_0 :S2_8_0 :S2_11_0 :S2_11_1 :S2_13_0"/>
    <junction id=":S2_15_0" type="internal" x="171.20" y="0.89" incLanes=":S2_6_0 S1_S2_0 S1_S2_1" intLanes=":S2_1_0 :S2_2_0 :S2_8_0 :S2_9_0 :S2_10_0 :S2_11_0 :S2_11_1"/>
    <junction id=":S2_16_0" type="internal" x="168.58" y="-4.89" incLanes=":S2_9_0 S2n_S2_0" intLanes=":S2_0_0 :S2_1_0 :S2_4_0 :S2_4_1 :S2_6_0 :S2_11_0 :S2_11_1 :S2_13_0"/>
    <junction id=":S2_17_0" type="internal" x="164.08" y="-0.89" incLanes=":S2_13_0 S3_S2_0 S3_S2_1" intLanes=":S2_1_0 :S2_2_0 :S2_3_0 :S2_4_0 :S2_4_1 :S2_8_0 :S2_9_0"/>
    <junction id=":S3_14_0" type="internal" x="380.06" y="4.89" incLanes=":S3_2_0 S3s_S3_0" intLanes=":S3_4_0 :S3_4_1 :S3_6_0 :S3_7_0 :S3_8_0 :S3_11_0 :S3_11_1 :S3_13_0"/>
    <junction id=":S3_15_0" type="internal" x="384.56" y="0.89" incLanes=":S3_6_0 S2_S3_0 S2_S3_1" intLanes=":S3_1_0 :S3_2_0 :S3_8_0 :S3_9_0 :S3_10_0 :S3_11_0 :S3_11_1"/>
    <junction id=":S3_16_0" type="internal" x="381.94" y="-4.89" incLanes=":S3_9_0 S3n_S3_0" intLanes=":S3_0_0 :S3_1_0 :S3_4_0 :S3_4_1 :S3_6_0 :S3_11_0 :S3_11_1 :S3_13_0"/>
    <junction id=":S3_17_0" type="internal" x="377.44" y="-0.89" incLanes=":S3_13_0 S4_S3_0 S4_S3_1" intLanes=":S3_1_0 :S3_2_0 :S3_3_0 :S3_4_0 :S3_4_1 :S3_8_0 :S3_9_0"/>
    <junction id=":S4_14_0" type="internal" x="715.34" y="4.89" incLanes=":S4_2_0 S4s_S4_0" intLanes=":S4_4_0 :S4_4_1 :S4_6_0 :S4_7_0 :S4_8_0 :S4_11_0 :S4_11_1 :S4_13_0"/>
    <junction id=":S4_15_0" type="internal" x="719.84" y="0.89" incLanes=":S4_6_0 S3_S4_0 S3_S4_1" intLanes=":S4_1_0 :S4_2_0 :S4_8_0 :S4_9_0 :S4_10_0 :S4_11_0 :S4_11_1"/>
    <junction id=":S4_16_0" type="internal" x="717.22" y="-4.89" incLanes=":S4_9_0 S4n_S4_0" intLanes=":S4_0_0 :S4_1_0 :S4_4_0 :S4_4_1 :S4_6_0 :S4_11_0 :S4_11_1 :S4_13_0"/>
    <junction id=":S4_17_0" type="internal" x="712.72" y="-0.89" incLanes=":S4_13_0 S5_S4_0 S5_S4_1" intLanes=":S4_1_0 :S4_2_0 :S4_3_0 :S4_4_0 :S4_4_1 :S4_8_0 :S4_9_0"/>
    <junction id=":S5_14_0" type="internal" x="928.70" y="4.89" incLanes=":S5_2_0 S5s_S5_0" intLanes=":S5_4_0 :S5_4_1 :S5_6_0 :S5_7_0 :S5_8_0 :S5_11_0 :S5_11_1 :S5_13_0"/>
    <junction id=":S5_15_0" type="internal" x="933.20" y="0.89" incLanes=":S5_6_0 S4_S5_0 S4_S5_1" intLanes=":S5_1_0 :S5_2_0 :S5_8_0 :S5_9_0 :S5_10_0 :S5_11_0 :S5_11_1"/>
    <junction id=":S5_16_0" type="internal" x="930.58" y="-4.89" incLanes=":S5_9_0 S5n_S5_0" intLanes=":S5_0_0 :S5_1_0 :S5_4_0 :S5_4_1 :S5_6_0 :S5_11_0 :S5_11_1 :S5_13_0"/>
    <junction id=":S5_17_0" type="internal" x="926.08" y="-0.89" incLanes=":S5_13_0 S6_S5_0 S6_S5_1" intLanes=":S5_1_0 :S5_2_0 :S5_3_0 :S5_4_0 :S5_4_1 :S5_8_0 :S5_9_0"/>
    <junction id=":S6_14_0" type="internal" x="1172.54" y="4.89" incLanes=":S6_2_0 S6s_S6_0" intLanes=":S6_4_0 :S6_4_1 :S6_6_0 :S6_7_0 :S6_8_0 :S6_11_0 :S6_11_1 :S6_13_0"/>
    <junction id=":S6_15_0" type="internal" x="1177.04" y="0.89" incLanes=":S6_6_0 S5_S6_0 S5_S6_1" intLanes=":S6_1_0 :S6_2_0 :S6_8_0 :S6_9_0 :S6_10_0 :S6_11_0 :S6_11_1"/>
    <junction id=":S6_16_0" type="internal" x="1174.42" y="-4.89" incLanes=":S6_9_0 S6n_S6_0" intLanes=":S6_0_0 :S6_1_0 :S6_4_0 :S6_4_1 :S6_6_0 :S6_11_0 :S6_11_1 :S6_13_0"/>
    <junction id=":S6_17_0" type="internal" x="1169.92" y="-0.89" incLanes=":S6_13_0 S7_S6_0 S7_S6_1" intLanes=":S6_1_0 :S6_2_0 :S6_3_0 :S6_4_0 :S6_4_1 :S6_8_0 :S6_9_0"/>
    <junction id=":S7_14_0" type="internal" x="1370.66" y="4.89" incLanes=":S7_2_0 S7s_S7_0" intLanes=":S7_4_0 :S7_4_1 :S7_6_0 :S7_7_0 :S7_8_0 :S7_11_0 :S7_11_1 :S7_13_0"/>
    <junction id=":S7_15_0" type="internal" x="1375.16" y="0.89" incLanes=":S7_6_0 S6_S7_0 S6_S7_1" intLanes=":S7_1_0 :S7_2_0 :S7_8_0 :S7_9_0 :S7_10_0 :S7_11_0 :S7_11_1"/>
    <junction id=":S7_16_0" type="internal" x="1372.54" y="-4.89" incLanes=":S7_9_0 S7n_S7_0" intLanes=":S7_0_0 :S7_1_0 :S7_4_0 :S7_4_1 :S7_6_0 :S7_11_0 :S7_11_1 :S7_13_0"/>
    <junction id=":S7_17_0" type="internal" x="1368.04" y="-0.89" incLanes=":S7_13_0 S8_S7_0 S8_S7_1" intLanes=":S7_1_0 :S7_2_0 :S7_3_0 :S7_4_0 :S7_4_1 :S7_8_0 :S7_9_0"/>
    <junction id=":S8_14_0" type="internal" x="1492.58" y="4.89" incLanes=":S8_2_0 S8s_S8_0" intLanes=":S8_4_0 :S8_4_1 :S8_6_0 :S8_7_0 :S8_8_0 :S8_11_0 :S8_11_1 :S8_13_0"/>
    <junction id=":S8_15_0" type="internal" x="1497.08" y="0.89" incLanes=":S8_6_0 S7_S8_0 S7_S8_1" intLanes=":S8_1_0 :S8_2_0 :S8_8_0 :S8_9_0 :S8_10_0 :S8_11_0 :S8_11_1"/>
    <junction id=":S8_16_0" type="internal" x="1494.46" y="-4.89" incLanes=":S8_9_0 S8n_S8_0" intLanes=":S8_0_0 :S8_1_0 :S8_4_0 :S8_4_1 :S8_6_0 :S8_11_0 :S8_11_1 :S8_13_0"/>
    <junction id=":S8_17_0" type="internal" x="1489.96" y="-0.89" incLanes=":S8_13_0 S9_S8_0 S9_S8_1" intLanes=":S8_1_0 :S8_2_0 :S8_3_0 :S8_4_0 :S8_4_1 :S8_8_0 :S8_9_0"/>
    <junction id=":S9_14_0" type="internal" x="1705.94" y="4.89" incLanes=":S9_2_0 S9s_S9_0" intLanes=":S9_4_0 :S9_4_1 :S9_6_0 :S9_7_0 :S9_8_0 :S9_11_0 :S9_11_1 :S9_13_0"/>
    <junction id=":S9_15_0" type="internal" x="1710.44" y="0.89" incLanes=":S9_6_0 S8_S9_0 S8_S9_1" intLanes=":S9_1_0 :S9_2_0 :S9_8_0 :S9_9_0 :S9_10_0 :S9_11_0 :S9_11_1"/>
    <junction id=":S9_16_0" type="internal" x="1707.82" y="-4.89" incLanes=":S9_9_0 S9n_S9_0" intLanes=":S9_0_0 :S9_1_0 :S9_4_0 :S9_4_1 :S9_6_0 :S9_11_0 :S9_11_1 :S9_13_0"/>
    <junction id=":S9_17_0" type="internal" x="1703.32" y="-0.89" incLanes=":S9_13_0 S10_S9_0 S10_S9_1" intLanes=":S9_1_0 :S9_2_0 :S9_3_0 :S9_4_0 :S9_4_1 :S9_8_0 :S9_9_0"/>

    <connection from="E_S10" to="S10_S10n" fromLane="0" toLane="0" via=":S10_3_0" tl="S10" linkIndex="3" dir="r" state="O"/>
    <connection from="E_S10" to="S10_S9" fromLane="0" toLane="0" via=":S10_4_0" tl="S10" linkIndex="4" dir="s" state="O"/>
    <connection from="E_S10" to="S10_S9" fromLane="1" toLane="1" via=":S10_4_1" tl="S10" linkIndex="5" dir="s" state="O"/>
    <connection from="E_S10" to="S10_S10s" fromLane="1" toLane="0" via=":S10_6_0" tl="S10" linkIndex="6" dir="l" state="o"/>
    <connection from="S10_S9" to="S9_S9n" fromLane="0" toLane="0" via=":S9_3_0" tl="S9" linkIndex="3" dir="r" state="O"/>
    <connection from="S10_S9" to="S9_S8" fromLane="0" toLane="0" via=":S9_4_0" tl="S9" linkIndex="4" dir="s" state="O"/>
    <connection from="S10_S9" to="S9_S8" fromLane="1" toLane="1" via=":S9_4_1" tl="S9" linkIndex="5" dir="s" state="O"/>
    <connection from="S10_S9" to="S9_S9s" fromLane="1" toLane="0" via=":S9_6_0" tl="S9" linkIndex="6" dir="l" state="o"/>
    <connection from="S10n_S10" to="S10_S9" fromLane="0" toLane="0" via=":S10_0_0" tl="S10" linkIndex="0" dir="r" state="o"/>
    <connection from="S10n_S10" to="S10_S10s" fromLane="0" toLane="0" via=":S10_1_0" tl="S10" linkIndex="1" dir="s" state="o"/>
    <connection from="S10n_S10" to="S10_E" fromLane="0" toLane="1" via=":S10_2_0" tl="S10" linkIndex="2" dir="l" state="o"/>
    <connection from="S10s_S10" to="S10_E" fromLane="0" toLane="0" via=":S10_7_0" tl="S10" linkIndex="7" dir="r" state="o"/>
    <connection from="S10s_S10" to="S10_S10n" fromLane="0" toLane="0" via=":S10_8_0" tl="S10" linkIndex="8" dir="s" state="o"/>
    <connection from="S10s_S10" to="S10_S9" fromLane="0" toLane="1" via=":S10_9_0" tl="S10" linkIndex="9" dir="l" state="o"/>
    <connection from="S1_S2" to="S2_S2s" fromLane="0" toLane="0" via=":S2_10_0" tl="S2" linkIndex="10" dir="r" state="O"/>
    <connection from="S1_S2" to="S2_S3" fromLane="0" toLane="0" via=":S2_11_0" tl="S2" linkIndex="11" dir="s" state="O"/>
    <connection from="S1_S2" to="S2_S3" fromLane="1" toLane="1" via=":S2_11_1" tl="S2" linkIndex="12" dir="s" state="O"/>
    <connection from="S1_S2" to="S2_S2n" fromLane="1" toLane="0" via=":S2_13_0" tl="S2" linkIndex="13" dir="l" state="o"/>
    <connection from="S1n_S1" to="S1_W" fromLane="0" toLane="0" via=":S1_0_0" tl="S1" linkIndex="0" dir="r" state="o"/>
    <connection from="S1n_S1" to="S1_S1s" fromLane="0" toLane="0" via=":S1_1_0" tl="S1" linkIndex="1" dir="s" state="o"/>
    <connection from="S1n_S1" to="S1_S2" fromLane="0" toLane="1" via=":S1_2_0" tl="S1" linkIndex="2" dir="l" state="o"/>
    <connection from="S1s_S1" to="S1_S2" fromLane="0" toLane="0" via=":S1_7_0" tl="S1" linkIndex="7" dir="r" state="o"/>
    <connection from="S1s_S1" to="S1_S1n" fromLane="0" toLane="0" via=":S1_8_0" tl="S1" linkIndex="8" dir="s" state="o"/>
    <connection from="S1s_S1" to="S1_W" fromLane="0" toLane="1" via=":S1_9_0" tl="S1" linkIndex="9" dir="l" state="o"/>
    <connection from="S2_S1" to="S1_S1n" fromLane="0" toLane="0" via=":S1_3_0" tl="S1" linkIndex="3" dir="r" state="O"/>
    <connection from="S2_S1" to="S1_W" fromLane="0" toLane="0" via=":S1_4_0" tl="S1" linkIndex="4" dir="s" state="O"/>
    <connection from="S2_S1" to="S1_W" fromLane="1" toLane="1" via=":S1_4_1" tl="S1" linkIndex="5" dir="s" state="O"/>
    <connection from="S2_S1" to="S1_S1s" fromLane="1" toLane="0" via=":S1_6_0" tl="S1" linkIndex="6" dir="l" state="o"/>
    <connection from="S2_S3" to="S3_S3s" fromLane="0" toLane="0" via=":S3_10_0" tl="S3" linkIndex="10" dir="r" state="O"/>
    <connection from="S2_S3" to="S3_S4" fromLane="0" toLane="0" via=":S3_11_0" tl="S3" linkIndex="11" dir="s" state="O"/>
    <connection from="S2_S3" to="S3_S4" fromLane="1" toLane="1" via=":S3_11_1" tl="S3" linkIndex="12" dir="s" state="O"/>
    <connection from="S2_S3" to="S3_S3n" fromLane="1" toLane="0" via=":S3_13_0" tl="S3" linkIndex="13" dir="l" state="o"/>
    <connection from="S2n_S2" to="S2_S1" fromLane="0" toLane="0" via=":S2_0_0" tl="S2" linkIndex="0" dir="r" state="o"/>
    <connection from="S2n_S2" to="S2_S2s" fromLane="0" toLane="0" via=":S2_1_0" tl="S2" linkIndex="1" dir="s" state="o"/>
    <connection from="S2n_S2" to="S2_S3" fromLane="0" toLane="1" via=":S2_2_0" tl="S2" linkIndex="2" dir="l" state="o"/>
    <connection from="S2s_S2" to="S2_S3" fromLane="0" toLane="0" via=":S2_7_0" tl="S2" linkIndex="7" dir="r" state="o"/>
    <connection from="S2s_S2" to="S2_S2n" fromLane="0" toLane="0" via=":S2_8_0" tl="S2" linkIndex="8" dir="s" state="o"/>
    <connection from="S2s_S2" to="S2_S1" fromLane="0" toLane="1" via=":S2_9_0" tl="S2" linkIndex="9" dir="l" state="o"/>
    <connection from="S3_S2" to="S2_S2n" fromLane="0" toLane="0" via=":S2_3_0" tl="S2" linkIndex="3" dir="r" state="O"/>
    <connection from="S3_S2" to="S2_S1" fromLane="0" toLane="0" via=":S2_4_0" tl="S2" linkIndex="4" dir="s" state="O"/>
    <connection from="S3_S2" to="S2_S1" fromLane="1" toLane="1" via=":S2_4_1" tl="S2" linkIndex="5" dir="s" state="O"/>
    <connection from="S3_S2" to="S2_S2s" fromLane="1" toLane="0" via=":S2_6_0" tl="S2" linkIndex="6" dir="l" state="o"/>
    <connection from="S3_S4" to="S4_S4s" fromLane="0" toLane="0" via=":S4_10_0" tl="S4" linkIndex="10" dir="r" state="O"/>
    <connection from="S3_S4" to="S4_S5" fromLane="0" toLane="0" via=":S4_11_0" tl="S4" linkIndex="11" dir="s" state="O"/>
    <connection from="S3_S4" to="S4_S5" fromLane="1" toLane="1" via=":S4_11_1" tl="S4" linkIndex="12" dir="s" state="O"/>
    <connection from="S3_S4" to="S4_S4n" fromLane="1" toLane="0" via=":S4_13_0" tl="S4" linkIndex="13" dir="l" state="o"/>
    <connection from="S3n_S3" to="S3_S2" fromLane="0" toLane="0" via=":S3_0_0" tl="S3" linkIndex="0" dir="r" state="o"/>
    <connection from="S3n_S3" to="S3_S3s" fromLane="0" toLane="0" via=":S3_1_0" tl="S3" linkIndex="1" dir="s" state="o"/>
    <connection from="S3n_S3" to="S3_S4" fromLane="0" toLane="1" via=":S3_2_0" tl="S3" linkIndex="2" dir="l" state="o"/>
    <connection from="S3s_S3" to="S3_S4" fromLane="0" toLane="0" via=":S3_7_0" tl="S3" linkIndex="7" dir="r" state="o"/>
    <connection from="S3s_S3" to="S3_S3n" fromLane="0" toLane="0" via=":S3_8_0" tl="S3" linkIndex="8" dir="s" state="o"/>
    <connection from="S3s_S3" to="S3_S2" fromLane="0" toLane="1" via=":S3_9_0" tl="S3" linkIndex="9" dir="l" state="o"/>
    <connection from="S4_S3" to="S3_S3n" fromLane="0" toLane="0" via=":S3_3_0" tl="S3" linkIndex="3" dir="r" state="O"/>
    <connection from="S4_S3" to="S3_S2" fromLane="0" toLane="0" via=":S3_4_0" tl="S3" linkIndex="4" dir="s" state="O"/>
    <connection from="S4_S3" to="S3_S2" fromLane="1" toLane="1" via=":S3_4_1" tl="S3" linkIndex="5" dir="s" state="O"/>
    <connection from="S4_S3" to="S3_S3s" fromLane="1" toLane="0" via=":S3_6_0" tl="S3" linkIndex="6" dir="l" state="o"/>
    <connection from="S4_S5" to="S5_S5s" fromLane="0" toLane="0" via=":S5_10_0" tl="S5" linkIndex="10" dir="r" state="O"/>
    <connection from="S4_S5" to="S5_S6" fromLane="0" toLane="0" via=":S5_11_0" tl="S5" linkIndex="11" dir="s" state="O"/>
    <connection from="S4_S5" to="S5_S6" fromLane="1" toLane="1" via=":S5_11_1" tl="S5" linkIndex="12" dir="s" state="O"/>
    <connection from="S4_S5" to="S5_S5n" fromLane="1" toLane="0" via=":S5_13_0" tl="S5" linkIndex="13" dir="l" state="o"/>
    <connection from="S4n_S4" to="S4_S3" fromLane="0" toLane="0" via=":S4_0_0" tl="S4" linkIndex="0" dir="r" state="o"/>
    <connection from="S4n_S4" to="S4_S4s" fromLane="0" toLane="0" via=":S4_1_0" tl="S4" linkIndex="1" dir="s" state="o"/>
    <connection from="S4n_S4" to="S4_S5" fromLane="0" toLane="1" via=":S4_2_0" tl="S4" linkIndex="2" dir="l" state="o"/>
    <connection from="S4s_S4" to="S4_S5" fromLane="0" toLane="0" via=":S4_7_0" tl="S4" linkIndex="7" dir="r" state="o"/>
    <connection from="S4s_S4" to="S4_S4n" fromLane="0" toLane="0" via=":S4_8_0" tl="S4" linkIndex="8" dir="s" state="o"/>
    <connection from="S4s_S4" to="S4_S3" fromLane="0" toLane="1" via=":S4_9_0" tl="S4" linkIndex="9" dir="l" state="o"/>
    <connection from="S5_S4" to="S4_S4n" fromLane="0" toLane="0" via=":S4_3_0" tl="S4" linkIndex="3" dir="r" state="O"/>
    <connection from="S5_S4" to="S4_S3" fromLane="0" toLane="0" via=":S4_4_0" tl="S4" linkIndex="4" dir="s" state="O"/>
    <connection from="S5_S4" to="S4_S3" fromLane="1" toLane="1" via=":S4_4_1" tl="S4" linkIndex="5" dir="s" state="O"/>
    <connection from="S5_S4" to="S4_S4s" fromLane="1" toLane="0" via=":S4_6_0" tl="S4" linkIndex="6" dir="l" state="o"/>
    <connection from="S5_S6" to="S6_S6s" fromLane="0" toLane="0" via=":S6_10_0" tl="S6" linkIndex="10" dir="r" state="O"/>
    <connection from="S5_S6" to="S6_S7" fromLane="0" toLane="0" via=":S6_11_0" tl="S6" linkIndex="11" dir="s" state="O"/>
    <connection from="S5_S6" to="S6_S7" fromLane="1" toLane="1" via=":S6_11_1" tl="S6" linkIndex="12" dir="s" state="O"/>
    <connection from="S5_S6" to="S6_S6n" fromLane="1" toLane="0" via=":S6_13_0" tl="S6" linkIndex="13" dir="l" state="o"/>
    <connection from="S5n_S5" to="S5_S4" fromLane="0" toLane="0" via=":S5_0_0" tl="S5" linkIndex="0" dir="r" state="o"/>
    <connection from="S5n_S5" to="S5_S5s" fromLane="0" toLane="0" via=":S5_1_0" tl="S5" linkIndex="1" dir="s" state="o"/>
    <connection from="S5n_S5" to="S5_S6" fromLane="0" toLane="1" via=":S5_2_0" tl="S5" linkIndex="2" dir="l" state="o"/>
    <connection from="S5s_S5" to="S5_S6" fromLane="0" toLane="0" via=":S5_7_0" tl="S5" linkIndex="7" dir="r" state="o"/>
    <connection from="S5s_S5" to="S5_S5n" fromLane="0" toLane="0" via=":S5_8_0" tl="S5" linkIndex="8" dir="s" state="o"/>
    <connection from="S5s_S5" to="S5_S4" fromLane="0" toLane="1" via=":S5_9_0" tl="S5" linkIndex="9" dir="l" state="o"/>
    <connection from="S6_S5" to="S5_S5n" fromLane="0" toLane="0" via=":S5_3_0" tl="S5" linkIndex="3" dir="r" state="O"/>
    <connection from="S6_S5" to="S5_S4" fromLane="0" toLane="0" via=":S5_4_0" tl="S5" linkIndex="4" dir="s" state="O"/>
    <connection from="S6_S5" to="S5_S4" fromLane="1" toLane="1" via=":S5_4_1" tl="S5" linkIndex="5" dir="s" state="O"/>
    <connection from="S6_S5" to="S5_S5s" fromLane="1" toLane="0" via=":S5_6_0" tl="S5" linkIndex="6" dir="l" state="o"/>
    <connection from="S6_S7" to="S7_S7s" fromLane="0" toLane="0" via=":S7_10_0" tl="S7" linkIndex="10" dir="r" state="O"/>
    <connection from="S6_S7" to="S7_S8" fromLane="0" toLane="0" via=":S7_11_0" tl="S7" linkIndex="11" dir="s" state="O"/>
    <connection from="S6_S7" to="S7_S8" fromLane="1" toLane="1" via=":S7_11_1" tl="S7" linkIndex="12" dir="s" state="O"/>
    <connection from="S6_S7" to="S7_S7n" fromLane="1" toLane="0" via=":S7_13_0" tl="S7" linkIndex="13" dir="l" state="o"/>
    <connection from="S6n_S6" to="S6_S5" fromLane="0" toLane="0" via=":S6_0_0" tl="S6" linkIndex="0" dir="r" state="o"/>
    <connection from="S6n_S6" to="S6_S6s" fromLane="0" toLane="0" via=":S6_1_0" tl="S6" linkIndex="1" dir="s" state="o"/>
    <connection from="S6n_S6" to="S6_S7" fromLane="0" toLane="1" via=":S6_2_0" tl="S6" linkIndex="2" dir="l" state="o"/>
    <connection from="S6s_S6" to="S6_S7" fromLane="0" toLane="0" via=":S6_7_0" tl="S6" linkIndex="7" dir="r" state="o"/>
    <connection from="S6s_S6" to="S6_S6n" fromLane="0" toLane="0" via=":S6_8_0" tl="S6" linkIndex="8" dir="s" state="o"/>
    <connection from="S6s_S6" to="S6_S5" fromLane="0" toLane="1" via=":S6_9_0" tl="S6" linkIndex="9" dir="l" state="o"/>
    <connection from="S7_S6" to="S6_S6n" fromLane="0" toLane="0" via=":S6_3_0" tl="S6" linkIndex="3" dir="r" state="O"/>
    <connection from="S7_S6" to="S6_S5" fromLane="0" toLane="0" via=":S6_4_0" tl="S6" linkIndex="4" dir="s" state="O"/>
    <connection from="S7_S6" to="S6_S5" fromLane="1" toLane="1" via=":S6_4_1" tl="S6" linkIndex="5" dir="s" state="O"/>
    <connection from="S7_S6" to="S6_S6s" fromLane="1" toLane="0" via=":S6_6_0" tl="S6" linkIndex="6" dir="l" state="o"/>
    <connection from="S7_S8" to="S8_S8s" fromLane="0" toLane="0" via=":S8_10_0" tl="S8" linkIndex="10" dir="r" state="O"/>
    <connection from="S7_S8" to="S8_S9" fromLane="0" toLane="0" via=":S8_11_0" tl="S8" linkIndex="11" dir="s" state="O"/>
    <connection from="S7_S8" to="S8_S9" fromLane="1" toLane="1" via=":S8_11_1" tl="S8" linkIndex="12" dir="s" state="O"/>
    <connection from="S7_S8" to="S8_S8n" fromLane="1" toLane="0" via=":S8_13_0" tl="S8" linkIndex="13" dir="l" state="o"/>
    <connection from="S7n_S7" to="S7_S6" fromLane="0" toLane="0" via=":S7_0_0" tl="S7" linkIndex="0" dir="r" state="o"/>
    <connection from="S7n_S7" to="S7_S7s" fromLane="0" toLane="0" via=":S7_1_0" tl="S7" linkIndex="1" dir="s" state="o"/>
    <connection from="S7n_S7" to="S7_S8" fromLane="0" toLane="1" via=":S7_2_0" tl="S7" linkIndex="2" dir="l" state="o"/>
    <connection from="S7s_S7" to="S7_S8" fromLane="0" toLane="0" via=":S7_7_0" tl="S7" linkIndex="7" dir="r" state="o"/>
    <connection from="S7s_S7" to="S7_S7n" fromLane="0" toLane="0" via=":S7_8_0" tl="S7" linkIndex="8" dir="s" state="o"/>
    <connection from="S7s_S7" to="S7_S6" fromLane="0" toLane="1" via=":S7_9_0" tl="S7" linkIndex="9" dir="l" state="o"/>
    <connection from="S8_S7" to="S7_S7n" fromLane="0" toLane="0" via=":S7_3_0" tl="S7" linkIndex="3" dir="r" state="O"/>
    <connection from="S8_S7" to="S7_S6" fromLane="0" toLane="0" via=":S7_4_0" tl="S7" linkIndex="4" dir="s" state="O"/>
    <connection from="S8_S7" to="S7_S6" fromLane="1" toLane="1" via=":S7_4_1" tl="S7" linkIndex="5" dir="s" state="O"/>
    <connection from="S8_S7" to="S7_S7s" fromLane="1" toLane="0" via=":S7_6_0" tl="S7" linkIndex="6" dir="l" state="o"/>
    <connection from="S8_S9" to="S9_S9s" fromLane="0" toLane="0" via=":S9_10_0" tl="S9" linkIndex="10" dir="r" state="O"/>
    <connection from="S8_S9" to="S9_S10" fromLane="0" toLane="0" via=":S9_11_0" tl="S9" linkIndex="11" dir="s" state="O"/>
    <connection from="S8_S9" to="S9_S10" fromLane="1" toLane="1" via=":S9_11_1" tl="S9" linkIndex="12" dir="s" state="O"/>
    <connection from="S8_S9" to="S9_S9n" fromLane="1" toLane="0" via=":S9_13_0" tl="S9" linkIndex="13" dir="l" state="o"/>
    <connection from="S8n_S8" to="S8_S7" fromLane="0" toLane="0" via=":S8_0_0" tl="S8" linkIndex="0" dir="r" state="o"/>
    <connection from="S8n_S8" to="S8_S8s" fromLane="0" toLane="0" via=":S8_1_0" tl="S8" linkIndex="1" dir="s" state="o"/>
    <connection from="S8n_S8" to="S8_S9" fromLane="0" toLane="1" via=":S8_2_0" tl="S8" linkIndex="2" dir="l" state="o"/>
    <connection from="S8s_S8" to="S8_S9" fromLane="0" toLane="0" via=":S8_7_0" tl="S8" linkIndex="7" dir="r" state="o"/>
    <connection from="S8s_S8" to="S8_S8n" fromLane="0" toLane="0" via=":S8_8_0" tl="S8" linkIndex="8" dir="s" state="o"/>
    <connection from="S8s_S8" to="S8_S7" fromLane="0" toLane="1" via=":S8_9_0" tl="S8" linkIndex="9" dir="l" state="o"/>
    <connection from="S9_S10" to="S10_S10s" fromLane="0" toLane="0" via=":S10_10_0" tl="S10" linkIndex="10" dir="r" state="O"/>
    <connection from="S9_S10" to="S10_E" fromLane="0" toLane="0" via=":S10_11_0" tl="S10" linkIndex="11" dir="s" state="O"/>
    <connection from="S9_S10" to="S10_E" fromLane="1" toLane="1" via=":S10_11_1" tl="S10" linkIndex="12" dir="s" state="O"/>
    <connection from="S9_S10" to="S10_S10n" fromLane="1" toLane="0" via=":S10_13_0" tl="S10" linkIndex="13" dir="l" state="o"/>
    <connection from="S9_S8" to="S8_S8n" fromLane="0" toLane="0" via=":S8_3_0" tl="S8" linkIndex="3" dir="r" state="O"/>
    <connection from="S9_S8" to="S8_S7" fromLane="0" toLane="0" via=":S8_4_0" tl="S8" linkIndex="4" dir="s" state="O"/>
    <connection from="S9_S8" to="S8_S7" fromLane="1" toLane="1" via=":S8_4_1" tl="S8" linkIndex="5" dir="s" state="O"/>
    <connection from="S9_S8" to="S8_S8s" fromLane="1" toLane="0" via=":S8_6_0" tl="S8" linkIndex="6" dir="l" state="o"/>
    <connection from="S9n_S9" to="S9_S8" fromLane="0" toLane="0" via=":S9_0_0" tl="S9" linkIndex="0" dir="r" state="o"/>
    <connection from="S9n_S9" to="S9_S9s" fromLane="0" toLane="0" via=":S9_1_0" tl="S9" linkIndex="1" dir="s" state="o"/>
    <connection from="S9n_S9" to="S9_S10" fromLane="0" toLane="1" via=":S9_2_0" tl="S9" linkIndex="2" dir="l" state="o"/>
    <connection from="S9s_S9" to="S9_S10" fromLane="0" toLane="0" via=":S9_7_0" tl="S9" linkIndex="7" dir="r" state="o"/>
    <connection from="S9s_S9" to="S9_S9n" fromLane="0" toLane="0" via=":S9_8_0" tl="S9" linkIndex="8" dir="s" state="o"/>
    <connection from="S9s_S9" to="S9_S8" fromLane="0" toLane="1" via=":S9_9_0" tl="S9" linkIndex="9" dir="l" state="o"/>
    <connection from="W_S1" to="S1_S1s" fromLane="0" toLane="0" via=":S1_10_0" tl="S1" linkIndex="10" dir="r" state="O"/>
    <connection from="W_S1" to="S1_S2" fromLane="0" toLane="0" via=":S1_11_0" tl="S1" linkIndex="11" dir="s" state="O"/>
    <connection from="W_S1" to="S1_S2" fromLane="1" toLane="1" via=":S1_11_1" tl="S1" linkIndex="12" dir="s" state="O"/>
    <connection from="W_S1" to="S1_S1n" fromLane="1" toLane="0" via=":S1_13_0" tl="S1" linkIndex="13" dir="l" state="o"/>

    <connection from=":S1_0" to="S1_W" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_1" to="S1_S1s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_2" to="S1_S2" fromLane="0" toLane="1" via=":S1_14_0" dir="l" state="m"/>
    <connection from=":S1_14" to="S1_S2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S1_3" to="S1_S1n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_4" to="S1_W" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_4" to="S1_W" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S1_6" to="S1_S1s" fromLane="0" toLane="0" via=":S1_15_0" dir="l" state="m"/>
    <connection from=":S1_15" to="S1_S1s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S1_7" to="S1_S2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_8" to="S1_S1n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_9" to="S1_W" fromLane="0" toLane="1" via=":S1_16_0" dir="l" state="m"/>
    <connection from=":S1_16" to="S1_W" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S1_10" to="S1_S1s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_11" to="S1_S2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_11" to="S1_S2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S1_13" to="S1_S1n" fromLane="0" toLane="0" via=":S1_17_0" dir="l" state="m"/>
    <connection from=":S1_17" to="S1_S1n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S10_0" to="S10_S9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S10_1" to="S10_S10s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S10_2" to="S10_E" fromLane="0" toLane="1" via=":S10_14_0" dir="l" state="m"/>
    <connection from=":S10_14" to="S10_E" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S10_3" to="S10_S10n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S10_4" to="S10_S9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S10_4" to="S10_S9" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S10_6" to="S10_S10s" fromLane="0" toLane="0" via=":S10_15_0" dir="l" state="m"/>
    <connection from=":S10_15" to="S10_S10s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S10_7" to="S10_E" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S10_8" to="S10_S10n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S10_9" to="S10_S9" fromLane="0" toLane="1" via=":S10_16_0" dir="l" state="m"/>
    <connection from=":S10_16" to="S10_S9" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S10_10" to="S10_S10s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S10_11" to="S10_E" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S10_11" to="S10_E" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S10_13" to="S10_S10n" fromLane="0" toLane="0" via=":S10_17_0" dir="l" state="m"/>
    <connection from=":S10_17" to="S10_S10n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S2_0" to="S2_S1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_1" to="S2_S2s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_2" to="S2_S3" fromLane="0" toLane="1" via=":S2_14_0" dir="l" state="m"/>
    <connection from=":S2_14" to="S2_S3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S2_3" to="S2_S2n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_4" to="S2_S1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_4" to="S2_S1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S2_6" to="S2_S2s" fromLane="0" toLane="0" via=":S2_15_0" dir="l" state="m"/>
    <connection from=":S2_15" to="S2_S2s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S2_7" to="S2_S3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_8" to="S2_S2n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_9" to="S2_S1" fromLane="0" toLane="1" via=":S2_16_0" dir="l" state="m"/>
    <connection from=":S2_16" to="S2_S1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S2_10" to="S2_S2s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_11" to="S2_S3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_11" to="S2_S3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S2_13" to="S2_S2n" fromLane="0" toLane="0" via=":S2_17_0" dir="l" state="m"/>
    <connection from=":S2_17" to="S2_S2n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S3_0" to="S3_S2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_1" to="S3_S3s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_2" to="S3_S4" fromLane="0" toLane="1" via=":S3_14_0" dir="l" state="m"/>
    <connection from=":S3_14" to="S3_S4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S3_3" to="S3_S3n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_4" to="S3_S2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_4" to="S3_S2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S3_6" to="S3_S3s" fromLane="0" toLane="0" via=":S3_15_0" dir="l" state="m"/>
    <connection from=":S3_15" to="S3_S3s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S3_7" to="S3_S4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_8" to="S3_S3n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_9" to="S3_S2" fromLane="0" toLane="1" via=":S3_16_0" dir="l" state="m"/>
    <connection from=":S3_16" to="S3_S2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S3_10" to="S3_S3s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_11" to="S3_S4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_11" to="S3_S4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S3_13" to="S3_S3n" fromLane="0" toLane="0" via=":S3_17_0" dir="l" state="m"/>
    <connection from=":S3_17" to="S3_S3n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S4_0" to="S4_S3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_1" to="S4_S4s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_2" to="S4_S5" fromLane="0" toLane="1" via=":S4_14_0" dir="l" state="m"/>
    <connection from=":S4_14" to="S4_S5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S4_3" to="S4_S4n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_4" to="S4_S3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_4" to="S4_S3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S4_6" to="S4_S4s" fromLane="0" toLane="0" via=":S4_15_0" dir="l" state="m"/>
    <connection from=":S4_15" to="S4_S4s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S4_7" to="S4_S5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_8" to="S4_S4n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_9" to="S4_S3" fromLane="0" toLane="1" via=":S4_16_0" dir="l" state="m"/>
    <connection from=":S4_16" to="S4_S3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S4_10" to="S4_S4s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_11" to="S4_S5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_11" to="S4_S5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S4_13" to="S4_S4n" fromLane="0" toLane="0" via=":S4_17_0" dir="l" state="m"/>
    <connection from=":S4_17" to="S4_S4n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S5_0" to="S5_S4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_1" to="S5_S5s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_2" to="S5_S6" fromLane="0" toLane="1" via=":S5_14_0" dir="l" state="m"/>
    <connection from=":S5_14" to="S5_S6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S5_3" to="S5_S5n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_4" to="S5_S4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_4" to="S5_S4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S5_6" to="S5_S5s" fromLane="0" toLane="0" via=":S5_15_0" dir="l" state="m"/>
    <connection from=":S5_15" to="S5_S5s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S5_7" to="S5_S6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_8" to="S5_S5n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_9" to="S5_S4" fromLane="0" toLane="1" via=":S5_16_0" dir="l" state="m"/>
    <connection from=":S5_16" to="S5_S4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S5_10" to="S5_S5s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_11" to="S5_S6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_11" to="S5_S6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S5_13" to="S5_S5n" fromLane="0" toLane="0" via=":S5_17_0" dir="l" state="m"/>
    <connection from=":S5_17" to="S5_S5n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S6_0" to="S6_S5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_1" to="S6_S6s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_2" to="S6_S7" fromLane="0" toLane="1" via=":S6_14_0" dir="l" state="m"/>
    <connection from=":S6_14" to="S6_S7" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S6_3" to="S6_S6n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_4" to="S6_S5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_4" to="S6_S5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S6_6" to="S6_S6s" fromLane="0" toLane="0" via=":S6_15_0" dir="l" state="m"/>
    <connection from=":S6_15" to="S6_S6s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S6_7" to="S6_S7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_8" to="S6_S6n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_9" to="S6_S5" fromLane="0" toLane="1" via=":S6_16_0" dir="l" state="m"/>
    <connection from=":S6_16" to="S6_S5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S6_10" to="S6_S6s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_11" to="S6_S7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_11" to="S6_S7" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S6_13" to="S6_S6n" fromLane="0" toLane="0" via=":S6_17_0" dir="l" state="m"/>
    <connection from=":S6_17" to="S6_S6n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S7_0" to="S7_S6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S7_1" to="S7_S7s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S7_2" to="S7_S8" fromLane="0" toLane="1" via=":S7_14_0" dir="l" state="m"/>
    <connection from=":S7_14" to="S7_S8" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S7_3" to="S7_S7n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S7_4" to="S7_S6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S7_4" to="S7_S6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S7_6" to="S7_S7s" fromLane="0" toLane="0" via=":S7_15_0" dir="l" state="m"/>
    <connection from=":S7_15" to="S7_S7s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S7_7" to="S7_S8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S7_8" to="S7_S7n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S7_9" to="S7_S6" fromLane="0" toLane="1" via=":S7_16_0" dir="l" state="m"/>
    <connection from=":S7_16" to="S7_S6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S7_10" to="S7_S7s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S7_11" to="S7_S8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S7_11" to="S7_S8" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S7_13" to="S7_S7n" fromLane="0" toLane="0" via=":S7_17_0" dir="l" state="m"/>
    <connection from=":S7_17" to="S7_S7n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S8_0" to="S8_S7" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S8_1" to="S8_S8s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S8_2" to="S8_S9" fromLane="0" toLane="1" via=":S8_14_0" dir="l" state="m"/>
    <connection from=":S8_14" to="S8_S9" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S8_3" to="S8_S8n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S8_4" to="S8_S7" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S8_4" to="S8_S7" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S8_6" to="S8_S8s" fromLane="0" toLane="0" via=":S8_15_0" dir="l" state="m"/>
    <connection from=":S8_15" to="S8_S8s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S8_7" to="S8_S9" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S8_8" to="S8_S8n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S8_9" to="S8_S7" fromLane="0" toLane="1" via=":S8_16_0" dir="l" state="m"/>
    <connection from=":S8_16" to="S8_S7" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S8_10" to="S8_S8s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S8_11" to="S8_S9" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S8_11" to="S8_S9" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S8_13" to="S8_S8n" fromLane="0" toLane="0" via=":S8_17_0" dir="l" state="m"/>
    <connection from=":S8_17" to="S8_S8n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S9_0" to="S9_S8" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S9_1" to="S9_S9s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S9_2" to="S9_S10" fromLane="0" toLane="1" via=":S9_14_0" dir="l" state="m"/>
    <connection from=":S9_14" to="S9_S10" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S9_3" to="S9_S9n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S9_4" to="S9_S8" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S9_4" to="S9_S8" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S9_6" to="S9_S9s" fromLane="0" toLane="0" via=":S9_15_0" dir="l" state="m"/>
    <connection from=":S9_15" to="S9_S9s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S9_7" to="S9_S10" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S9_8" to="S9_S9n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S9_9" to="S9_S8" fromLane="0" toLane="1" via=":S9_16_0" dir="l" state="m"/>
    <connection from=":S9_16" to="S9_S8" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":S9_10" to="S9_S9s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S9_11" to="S9_S10" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S9_11" to="S9_S10" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S9_13" to="S9_S9n" fromLane="0" toLane="0" via=":S9_17_0" dir="l" state="m"/>
    <connection from=":S9_17" to="S9_S9n" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
