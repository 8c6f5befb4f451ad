<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-200.00,-200.00,1290.00,1280.00" origBoundary="-200.00,-200.00,1290.00,1280.00" projParameter="!"/>

    <edge id=":A1_0" function="internal">
        <lane id=":A1_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,7.20 -1.95,4.75 -3.00,3.00 -4.75,1.95 -7.20,1.60"/>
    </edge>
    <edge id=":A1_1" function="internal">
        <lane id=":A1_1_0" index="0" speed="13.89" length="14.40" shape="-1.60,7.20 -1.60,-7.20"/>
    </edge>
    <edge id=":A1_2" function="internal">
        <lane id=":A1_2_0" index="0" speed="8.00" length="4.07" shape="-1.60,7.20 -1.05,3.35 -0.96,3.20"/>
    </edge>
    <edge id=":A1_12" function="internal">
        <lane id=":A1_12_0" index="0" speed="8.00" length="10.13" shape="-0.96,3.20 0.60,0.60 3.35,-1.05 7.20,-1.60"/>
    </edge>
    <edge id=":A1_3" function="internal">
        <lane id=":A1_3_0" index="0" speed="6.51" length="9.03" shape="7.20,1.60 4.75,1.95 3.00,3.00 1.95,4.75 1.60,7.20"/>
    </edge>
    <edge id=":A1_4" function="internal">
        <lane id=":A1_4_0" index="0" speed="13.89" length="14.40" shape="7.20,1.60 -7.20,1.60"/>
    </edge>
    <edge id=":A1_5" function="internal">
        <lane id=":A1_5_0" index="0" speed="8.00" length="4.07" shape="7.20,1.60 3.35,1.05 3.20,0.96"/>
    </edge>
    <edge id=":A1_13" function="internal">
        <lane id=":A1_13_0" index="0" speed="8.00" length="10.13" shape="3.20,0.96 0.60,-0.60 -1.05,-3.35 -1.60,-7.20"/>
    </edge>
    <edge id=":A1_6" function="internal">
        <lane id=":A1_6_0" index="0" speed="6.51" length="9.03" shape="1.60,-7.20 1.95,-4.75 3.00,-3.00 4.75,-1.95 7.20,-1.60"/>
    </edge>
    <edge id=":A1_7" function="internal">
        <lane id=":A1_7_0" index="0" speed="13.89" length="14.40" shape="1.60,-7.20 1.60,7.20"/>
    </edge>
    <edge id=":A1_8" function="internal">
        <lane id=":A1_8_0" index="0" speed="8.00" length="4.07" shape="1.60,-7.20 1.05,-3.35 0.96,-3.20"/>
    </edge>
    <edge id=":A1_14" function="internal">
        <lane id=":A1_14_0" index="0" speed="8.00" length="10.13" shape="0.96,-3.20 -0.60,-0.60 -3.35,1.05 -7.20,1.60"/>
    </edge>
    <edge id=":A1_9" function="internal">
        <lane id=":A1_9_0" index="0" speed="6.51" length="9.03" shape="-7.20,-1.60 -4.75,-1.95 -3.00,-3.00 -1.95,-4.75 -1.60,-7.20"/>
    </edge>
    <edge id=":A1_10" function="internal">
        <lane id=":A1_10_0" index="0" speed="13.89" length="14.40" shape="-7.20,-1.60 7.20,-1.60"/>
    </edge>
    <edge id=":A1_11" function="internal">
        <lane id=":A1_11_0" index="0" speed="8.00" length="4.07" shape="-7.20,-1.60 -3.35,-1.05 -3.20,-0.96"/>
    </edge>
    <edge id=":A1_15" function="internal">
        <lane id=":A1_15_0" index="0" speed="8.00" length="10.13" shape="-3.20,-0.96 -0.60,0.60 1.05,3.35 1.60,7.20"/>
    </edge>
    <edge id=":A2_0" function="internal">
        <lane id=":A2_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,307.20 -1.95,304.75 -3.00,303.00 -4.75,301.95 -7.20,301.60"/>
    </edge>
    <edge id=":A2_1" function="internal">
        <lane id=":A2_1_0" index="0" speed="13.89" length="14.40" shape="-1.60,307.20 -1.60,292.80"/>
    </edge>
    <edge id=":A2_2" function="internal">
        <lane id=":A2_2_0" index="0" speed="8.00" length="4.07" shape="-1.60,307.20 -1.05,303.35 -0.96,303.20"/>
    </edge>
    <edge id=":A2_12" function="internal">
        <lane id=":A2_12_0" index="0" speed="8.00" length="10.13" shape="-0.96,303.20 0.60,300.60 3.35,298.95 7.20,298.40"/>
    </edge>
    <edge id=":A2_3" function="internal">
        <lane id=":A2_3_0" index="0" speed="6.51" length="9.03" shape="7.20,301.60 4.75,301.95 3.00,303.00 1.95,304.75 1.60,307.20"/>
    </edge>
    <edge id=":A2_4" function="internal">
        <lane id=":A2_4_0" index="0" speed="13.89" length="14.40" shape="7.20,301.60 -7.20,301.60"/>
    </edge>
    <edge id=":A2_5" function="internal">
        <lane id=":A2_5_0" index="0" speed="8.00" length="4.07" shape="7.20,301.60 3.35,301.05 3.20,300.96"/>
    </edge>
    <edge id=":A2_13" function="internal">
        <lane id=":A2_13_0" index="0" speed="8.00" length="10.13" shape="3.20,300.96 0.60,299.40 -1.05,296.65 -1.60,292.80"/>
    </edge>
    <edge id=":A2_6" function="internal">
        <lane id=":A2_6_0" index="0" speed="6.51" length="9.03" shape="1.60,292.80 1.95,295.25 3.00,297.00 4.75,298.05 7.20,298.40"/>
    </edge>
    <edge id=":A2_7" function="internal">
        <lane id=":A2_7_0" index="0" speed="13.89" length="14.40" shape="1.60,292.80 1.60,307.20"/>
    </edge>
    <edge id=":A2_8" function="internal">
        <lane id=":A2_8_0" index="0" speed="8.00" length="4.07" shape="1.60,292.80 1.05,296.65 0.96,296.80"/>
    </edge>
    <edge id=":A2_14" function="internal">
        <lane id=":A2_14_0" index="0" speed="8.00" length="10.13" shape="0.96,296.80 -0.60,299.40 -3.35,301.05 -7.20,301.60"/>
    </edge>
    <edge id=":A2_9" function="internal">
        <lane id=":A2_9_0" index="0" speed="6.51" length="9.03" shape="-7.20,298.40 -4.75,298.05 -3.00,297.00 -1.95,295.25 -1.60,292.80"/>
    </edge>
    <edge id=":A2_10" function="internal">
        <lane id=":A2_10_0" index="0" speed="13.89" length="14.40" shape="-7.20,298.40 7.20,298.40"/>
    </edge>
    <edge id=":A2_11" function="internal">
        <lane id=":A2_11_0" index="0" speed="8.00" length="4.07" shape="-7.20,298.40 -3.35,298.95 -3.20,299.04"/>
    </edge>
    <edge id=":A2_15" function="internal">
        <lane id=":A2_15_0" index="0" speed="8.00" length="10.13" shape="-3.20,299.04 -0.60,300.60 1.05,303.35 1.60,307.20"/>
    </edge>
    <edge id=":A3_0" function="internal">
        <lane id=":A3_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,517.20 -1.95,514.75 -3.00,513.00 -4.75,511.95 -7.20,511.60"/>
    </edge>
    <edge id=":A3_1" function="internal">
        <lane id=":A3_1_0" index="0" speed="13.89" length="14.40" shape="-1.60,517.20 -1.60,502.80"/>
    </edge>
    <edge id=":A3_2" function="internal">
        <lane id=":A3_2_0" index="0" speed="8.00" length="4.07" shape="-1.60,517.20 -1.05,513.35 -0.96,513.20"/>
    </edge>
    <edge id=":A3_12" function="internal">
        <lane id=":A3_12_0" index="0" speed="8.00" length="10.13" shape="-0.96,513.20 0.60,510.60 3.35,508.95 7.20,508.40"/>
    </edge>
    <edge id=":A3_3" function="internal">
        <lane id=":A3_3_0" index="0" speed="6.51" length="9.03" shape="7.20,511.60 4.75,511.95 3.00,513.00 1.95,514.75 1.60,517.20"/>
    </edge>
    <edge id=":A3_4" function="internal">
        <lane id=":A3_4_0" index="0" speed="13.89" length="14.40" shape="7.20,511.60 -7.20,511.60"/>
    </edge>
    <edge id=":A3_5" function="internal">
        <lane id=":A3_5_0" index="0" speed="8.00" length="4.07" shape="7.20,511.60 3.35,511.05 3.20,510.96"/>
    </edge>
    <edge id=":A3_13" function="internal">
        <lane id=":A3_13_0" index="0" speed="8.00" length="10.13" shape="3.20,510.96 0.60,509.40 -1.05,506.65 -1.60,502.80"/>
    </edge>
    <edge id=":A3_6" function="internal">
        <lane id=":A3_6_0" index="0" speed="6.51" length="9.03" shape="1.60,502.80 1.95,505.25 3.00,507.00 4.75,508.05 7.20,508.40"/>
    </edge>
    <edge id=":A3_7" function="internal">
        <lane id=":A3_7_0" index="0" speed="13.89" length="14.40" shape="1.60,502.80 1.60,517.20"/>
    </edge>
    <edge id=":A3_8" function="internal">
        <lane id=":A3_8_0" index="0" speed="8.00" length="4.07" shape="1.60,502.80 1.05,506.65 0.96,506.80"/>
    </edge>
    <edge id=":A3_14" function="internal">
        <lane id=":A3_14_0" index="0" speed="8.00" length="10.13" shape="0.96,506.80 -0.60,509.40 -3.35,511.05 -7.20,511.60"/>
    </edge>
    <edge id=":A3_9" function="internal">
        <lane id=":A3_9_0" index="0" speed="6.51" length="9.03" shape="-7.20,508.40 -4.75,508.05 -3.00,507.00 -1.95,505.25 -1.60,502.80"/>
    </edge>
    <edge id=":A3_10" function="internal">
        <lane id=":A3_10_0" index="0" speed="13.89" length="14.40" shape="-7.20,508.40 7.20,508.40"/>
    </edge>
    <edge id=":A3_11" function="internal">
        <lane id=":A3_11_0" index="0" speed="8.00" length="4.07" shape="-7.20,508.40 -3.35,508.95 -3.20,509.04"/>
    </edge>
    <edge id=":A3_15" function="internal">
        <lane id=":A3_15_0" index="0" speed="8.00" length="10.13" shape="-3.20,509.04 -0.60,510.60 1.05,513.35 1.60,517.20"/>
    </edge>
    <edge id=":A4_0" function="internal">
        <lane id=":A4_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,857.20 -1.95,854.75 -3.00,853.00 -4.75,851.95 -7.20,851.60"/>
    </edge>
    <edge id=":A4_1" function="internal">
        <lane id=":A4_1_0" index="0" speed="13.89" length="14.40" shape="-1.60,857.20 -1.60,842.80"/>
    </edge>
    <edge id=":A4_2" function="internal">
        <lane id=":A4_2_0" index="0" speed="8.00" length="4.07" shape="-1.60,857.20 -1.05,853.35 -0.96,853.20"/>
    </edge>
    <edge id=":A4_12" function="internal">
        <lane id=":A4_12_0" index="0" speed="8.00" length="10.13" shape="-0.96,853.20 0.60,850.60 3.35,848.95 7.20,848.40"/>
    </edge>
    <edge id=":A4_3" function="internal">
        <lane id=":A4_3_0" index="0" speed="6.51" length="9.03" shape="7.20,851.60 4.75,851.95 3.00,853.00 1.95,854.75 1.60,857.20"/>
    </edge>
    <edge id=":A4_4" function="internal">
        <lane id=":A4_4_0" index="0" speed="13.89" length="14.40" shape="7.20,851.60 -7.20,851.60"/>
    </edge>
    <edge id=":A4_5" function="internal">
        <lane id=":A4_5_0" index="0" speed="8.00" length="4.07" shape="7.20,851.60 3.35,851.05 3.20,850.96"/>
    </edge>
    <edge id=":A4_13" function="internal">
        <lane id=":A4_13_0" index="0" speed="8.00" length="10.13" shape="3.20,850.96 0.60,849.40 -1.05,846.65 -1.60,842.80"/>
    </edge>
    <edge id=":A4_6" function="internal">
        <lane id=":A4_6_0" index="0" speed="6.51" length="9.03" shape="1.60,842.80 1.95,845.25 3.00,847.00 4.75,848.05 7.20,848.40"/>
    </edge>
    <edge id=":A4_7" function="internal">
        <lane id=":A4_7_0" index="0" speed="13.89" length="14.40" shape="1.60,842.80 1.60,857.20"/>
    </edge>
    <edge id=":A4_8" function="internal">
        <lane id=":A4_8_0" index="0" speed="8.00" length="4.07" shape="1.60,842.80 1.05,846.65 0.96,846.80"/>
    </edge>
    <edge id=":A4_14" function="internal">
        <lane id=":A4_14_0" index="0" speed="8.00" length="10.13" shape="0.96,846.80 -0.60,849.40 -3.35,851.05 -7.20,851.60"/>
    </edge>
    <edge id=":A4_9" function="internal">
        <lane id=":A4_9_0" index="0" speed="6.51" length="9.03" shape="-7.20,848.40 -4.75,848.05 -3.00,847.00 -1.95,845.25 -1.60,842.80"/>
    </edge>
    <edge id=":A4_10" function="internal">
        <lane id=":A4_10_0" index="0" speed="13.89" length="14.40" shape="-7.20,848.40 7.20,848.40"/>
    </edge>
    <edge id=":A4_11" function="internal">
        <lane id=":A4_11_0" index="0" speed="8.00" length="4.07" shape="-7.20,848.40 -3.35,848.95 -3.20,849.04"/>
    </edge>
    <edge id=":A4_15" function="internal">
        <lane id=":A4_15_0" index="0" speed="8.00" length="10.13" shape="-3.20,849.04 -0.60,850.60 1.05,853.35 1.60,857.20"/>
    </edge>
    <edge id=":A5_0" function="internal">
        <lane id=":A5_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,1087.20 -1.95,1084.75 -3.00,1083.00 -4.75,1081.95 -7.20,1081.60"/>
    </edge>
    <edge id=":A5_1" function="internal">
        <lane id=":A5_1_0" index="0" speed="13.89" length="14.40" shape="-1.60,1087.20 -1.60,1072.80"/>
    </edge>
    <edge id=":A5_2" function="internal">
        <lane id=":A5_2_0" index="0" speed="8.00" length="4.07" shape="-1.60,1087.20 -1.05,1083.35 -0.96,1083.20"/>
    </edge>
    <edge id=":A5_12" function="internal">
        <lane id=":A5_12_0" index="0" speed="8.00" length="10.13" shape="-0.96,1083.20 0.60,1080.60 3.35,1078.95 7.20,1078.40"/>
    </edge>
    <edge id=":A5_3" function="internal">
        <lane id=":A5_3_0" index="0" speed="6.51" length="9.03" shape="7.20,1081.60 4.75,1081.95 3.00,1083.00 1.95,1084.75 1.60,1087.20"/>
    </edge>
    <edge id=":A5_4" function="internal">
        <lane id=":A5_4_0" index="0" speed="13.89" length="14.40" shape="7.20,1081.60 -7.20,1081.60"/>
    </edge>
    <edge id=":A5_5" function="internal">
        <lane id=":A5_5_0" index="0" speed="8.00" length="4.07" shape="7.20,1081.60 3.35,1081.05 3.20,1080.96"/>
    </edge>
    <edge id=":A5_13" function="internal">
        <lane id=":A5_13_0" index="0" speed="8.00" length="10.13" shape="3.20,1080.96 0.60,1079.40 -1.05,1076.65 -1.60,1072.80"/>
    </edge>
    <edge id=":A5_6" function="internal">
        <lane id=":A5_6_0" index="0" speed="6.51" length="9.03" shape="1.60,1072.80 1.95,1075.25 3.00,1077.00 4.75,1078.05 7.20,1078.40"/>
    </edge>
    <edge id=":A5_7" function="internal">
        <lane id=":A5_7_0" index="0" speed="13.89" length="14.40" shape="1.60,1072.80 1.60,1087.20"/>
    </edge>
    <edge id=":A5_8" function="internal">
        <lane id=":A5_8_0" index="0" speed="8.00" length="4.07" shape="1.60,1072.80 1.05,1076.65 0.96,1076.80"/>
    </edge>
    <edge id=":A5_14" function="internal">
        <lane id=":A5_14_0" index="0" speed="8.00" length="10.13" shape="0.96,1076.80 -0.60,1079.40 -3.35,1081.05 -7.20,1081.60"/>
    </edge>
    <edge id=":A5_9" function="internal">
        <lane id=":A5_9_0" index="0" speed="6.51" length="9.03" shape="-7.20,1078.40 -4.75,1078.05 -3.00,1077.00 -1.95,1075.25 -1.60,1072.80"/>
    </edge>
    <edge id=":A5_10" function="internal">
        <lane id=":A5_10_0" index="0" speed="13.89" length="14.40" shape="-7.20,1078.40 7.20,1078.40"/>
    </edge>
    <edge id=":A5_11" function="internal">
        <lane id=":A5_11_0" index="0" speed="8.00" length="4.07" shape="-7.20,1078.40 -3.35,1078.95 -3.20,1079.04"/>
    </edge>
    <edge id=":A5_15" function="internal">
        <lane id=":A5_15_0" index="0" speed="8.00" length="10.13" shape="-3.20,1079.04 -0.60,1080.60 1.05,1083.35 1.60,1087.20"/>
    </edge>
    <edge id=":B1_0" function="internal">
        <lane id=":B1_0_0" index="0" speed="6.51" length="9.03" shape="238.40,7.20 238.05,4.75 237.00,3.00 235.25,1.95 232.80,1.60"/>
    </edge>
    <edge id=":B1_1" function="internal">
        <lane id=":B1_1_0" index="0" speed="13.89" length="14.40" shape="238.40,7.20 238.40,-7.20"/>
    </edge>
    <edge id=":B1_2" function="internal">
        <lane id=":B1_2_0" index="0" speed="8.00" length="4.07" shape="238.40,7.20 238.95,3.35 239.04,3.20"/>
    </edge>
    <edge id=":B1_12" function="internal">
        <lane id=":B1_12_0" index="0" speed="8.00" length="10.13" shape="239.04,3.20 240.60,0.60 243.35,-1.05 247.20,-1.60"/>
    </edge>
    <edge id=":B1_3" function="internal">
        <lane id=":B1_3_0" index="0" speed="6.51" length="9.03" shape="247.20,1.60 244.75,1.95 243.00,3.00 241.95,4.75 241.60,7.20"/>
    </edge>
    <edge id=":B1_4" function="internal">
        <lane id=":B1_4_0" index="0" speed="13.89" length="14.40" shape="247.20,1.60 232.80,1.60"/>
    </edge>
    <edge id=":B1_5" function="internal">
        <lane id=":B1_5_0" index="0" speed="8.00" length="4.07" shape="247.20,1.60 243.35,1.05 243.20,0.96"/>
    </edge>
    <edge id=":B1_13" function="internal">
        <lane id=":B1_13_0" index="0" speed="8.00" length="10.13" shape="243.20,0.96 240.60,-0.60 238.95,-3.35 238.40,-7.20"/>
    </edge>
    <edge id=":B1_6" function="internal">
        <lane id=":B1_6_0" index="0" speed="6.51" length="9.03" shape="241.60,-7.20 241.95,-4.75 243.00,-3.00 244.75,-1.95 247.20,-1.60"/>
    </edge>
    <edge id=":B1_7" function="internal">
        <lane id=":B1_7_0" index="0" speed="13.89" length="14.40" shape="241.60,-7.20 241.60,7.20"/>
    </edge>
    <edge id=":B1_8" function="internal">
        <lane id=":B1_8_0" index="0" speed="8.00" length="4.07" shape="241.60,-7.20 241.05,-3.35 240.96,-3.20"/>
    </edge>
    <edge id=":B1_14" function="internal">
        <lane id=":B1_14_0" index="0" speed="8.00" length="10.13" shape="240.96,-3.20 239.40,-0.60 236.65,1.05 232.80,1.60"/>
    </edge>
    <edge id=":B1_9" function="internal">
        <lane id=":B1_9_0" index="0" speed="6.51" length="9.03" shape="232.80,-1.60 235.25,-1.95 237.00,-3.00 238.05,-4.75 238.40,-7.20"/>
    </edge>
    <edge id=":B1_10" function="internal">
        <lane id=":B1_10_0" index="0" speed="13.89" length="14.40" shape="232.80,-1.60 247.20,-1.60"/>
    </edge>
    <edge id=":B1_11" function="internal">
        <lane id=":B1_11_0" index="0" speed="8.00" length="4.07" shape="232.80,-1.60 236.65,-1.05 236.80,-0.96"/>
    </edge>
    <edge id=":B1_15" function="internal">
        <lane id=":B1_15_0" index="0" speed="8.00" length="10.13" shape="236.80,-0.96 239.40,0.60 241.05,3.35 241.60,7.20"/>
    </edge>
    <edge id=":B2_0" function="internal">
        <lane id=":B2_0_0" index="0" speed="6.51" length="9.03" shape="238.40,307.20 238.05,304.75 237.00,303.00 235.25,301.95 232.80,301.60"/>
    </edge>
    <edge id=":B2_1" function="internal">
        <lane id=":B2_1_0" index="0" speed="13.89" length="14.40" shape="238.40,307.20 238.40,292.80"/>
    </edge>
    <edge id=":B2_2" function="internal">
        <lane id=":B2_2_0" index="0" speed="8.00" length="4.07" shape="238.40,307.20 238.95,303.35 239.04,303.20"/>
    </edge>
    <edge id=":B2_12" function="internal">
        <lane id=":B2_12_0" index="0" speed="8.00" length="10.13" shape="239.04,303.20 240.60,300.60 243.35,298.95 247.20,298.40"/>
    </edge>
    <edge id=":B2_3" function="internal">
        <lane id=":B2_3_0" index="0" speed="6.51" length="9.03" shape="247.20,301.60 244.75,301.95 243.00,303.00 241.95,304.75 241.60,307.20"/>
    </edge>
    <edge id=":B2_4" function="internal">
        <lane id=":B2_4_0" index="0" speed="13.89" length="14.40" shape="247.20,301.60 232.80,301.60"/>
    </edge>
    <edge id=":B2_5" function="internal">
        <lane id=":B2_5_0" index="0" speed="8.00" length="4.07" shape="247.20,301.60 243.35,301.05 243.20,300.96"/>
    </edge>
    <edge id=":B2_13" function="internal">
        <lane id=":B2_13_0" index="0" speed="8.00" length="10.13" shape="243.20,300.96 240.60,299.40 238.95,296.65 238.40,292.80"/>
    </edge>
    <edge id=":B2_6" function="internal">
        <lane id=":B2_6_0" index="0" speed="6.51" length="9.03" shape="241.60,292.80 241.95,295.25 243.00,297.00 244.75,298.05 247.20,298.40"/>
    </edge>
    <edge id=":B2_7" function="internal">
        <lane id=":B2_7_0" index="0" speed="13.89" length="14.40" shape="241.60,292.80 241.60,307.20"/>
    </edge>
    <edge id=":B2_8" function="internal">
        <lane id=":B2_8_0" index="0" speed="8.00" length="4.07" shape="241.60,292.80 241.05,296.65 240.96,296.80"/>
    </edge>
    <edge id=":B2_14" function="internal">
        <lane id=":B2_14_0" index="0" speed="8.00" length="10.13" shape="240.96,296.80 239.40,299.40 236.65,301.05 232.80,301.60"/>
    </edge>
    <edge id=":B2_9" function="internal">
        <lane id=":B2_9_0" index="0" speed="6.51" length="9.03" shape="232.80,298.40 235.25,298.05 237.00,297.00 238.05,295.25 238.40,292.80"/>
    </edge>
    <edge id=":B2_10" function="internal">
        <lane id=":B2_10_0" index="0" speed="13.89" length="14.40" shape="232.80,298.40 247.20,298.40"/>
    </edge>
    <edge id=":B2_11" function="internal">
        <lane id=":B2_11_0" index="0" speed="8.00" length="4.07" shape="232.80,298.40 236.65,298.95 236.80,299.04"/>
    </edge>
    <edge id=":B2_15" function="internal">
        <lane id=":B2_15_0" index="0" speed="8.00" length="10.13" shape="236.80,299.04 239.40,300.60 241.05,303.35 241.60,307.20"/>
    </edge>
    <edge id=":B3_0" function="internal">
        <lane id=":B3_0_0" index="0" speed="6.51" length="9.03" shape="238.40,517.20 238.05,514.75 237.00,513.00 235.25,511.95 232.80,511.60"/>
    </edge>
    <edge id=":B3_1" function="internal">
        <lane id=":B3_1_0" index="0" speed="13.89" length="14.40" shape="238.40,517.20 238.40,502.80"/>
    </edge>
    <edge id=":B3_2" function="internal">
        <lane id=":B3_2_0" index="0" speed="8.00" length="4.07" shape="238.40,517.20 238.95,513.35 239.04,513.20"/>
    </edge>
    <edge id=":B3_12" function="internal">
        <lane id=":B3_12_0" index="0" speed="8.00" length="10.13" shape="239.04,513.20 240.60,510.60 243.35,508.95 247.20,508.40"/>
    </edge>
    <edge id=":B3_3" function="internal">
        <lane id=":B3_3_0" index="0" speed="6.51" length="9.03" shape="247.20,511.60 244.75,511.95 243.00,513.00 241.95,514.75 241.60,517.20"/>
    </edge>
    <edge id=":B3_4" function="internal">
        <lane id=":B3_4_0" index="0" speed="13.89" length="14.40" shape="247.20,511.60 232.80,511.60"/>
    </edge>
    <edge id=":B3_5" function="internal">
        <lane id=":B3_5_0" index="0" speed="8.00" length="4.07" shape="247.20,511.60 243.35,511.05 243.20,510.96"/>
    </edge>
    <edge id=":B3_13" function="internal">
        <lane id=":B3_13_0" index="0" speed="8.00" length="10.13" shape="243.20,510.96 240.60,509.40 238.95,506.65 238.40,502.80"/>
    </edge>
    <edge id=":B3_6" function="internal">
        <lane id=":B3_6_0" index="0" speed="6.51" length="9.03" shape="241.60,502.80 241.95,505.25 243.00,507.00 244.75,508.05 247.20,508.40"/>
    </edge>
    <edge id=":B3_7" function="internal">
        <lane id=":B3_7_0" index="0" speed="13.89" length="14.40" shape="241.60,502.80 241.60,517.20"/>
    </edge>
    <edge id=":B3_8" function="internal">
        <lane id=":B3_8_0" index="0" speed="8.00" length="4.07" shape="241.60,502.80 241.05,506.65 240.96,506.80"/>
    </edge>
    <edge id=":B3_14" function="internal">
        <lane id=":B3_14_0" index="0" speed="8.00" length="10.13" shape="240.96,506.80 239.40,509.40 236.65,511.05 232.80,511.60"/>
    </edge>
    <edge id=":B3_9" function="internal">
        <lane id=":B3_9_0" index="0" speed="6.51" length="9.03" shape="232.80,508.40 235.25,508.05 237.00,507.00 238.05,505.25 238.40,502.80"/>
    </edge>
    <edge id=":B3_10" function="internal">
        <lane id=":B3_10_0" index="0" speed="13.89" length="14.40" shape="232.80,508.40 247.20,508.40"/>
    </edge>
    <edge id=":B3_11" function="internal">
        <lane id=":B3_11_0" index="0" speed="8.00" length="4.07" shape="232.80,508.40 236.65,508.95 236.80,509.04"/>
    </edge>
    <edge id=":B3_15" function="internal">
        <lane id=":B3_15_0" index="0" speed="8.00" length="10.13" shape="236.80,509.04 239.40,510.60 241.05,513.35 241.60,517.20"/>
    </edge>
    <edge id=":B4_0" function="internal">
        <lane id=":B4_0_0" index="0" speed="6.51" length="9.03" shape="238.40,857.20 238.05,854.75 237.00,853.00 235.25,851.95 232.80,851.60"/>
    </edge>
    <edge id=":B4_1" function="internal">
        <lane id=":B4_1_0" index="0" speed="13.89" length="14.40" shape="238.40,857.20 238.40,842.80"/>
    </edge>
    <edge id=":B4_2" function="internal">
        <lane id=":B4_2_0" index="0" speed="8.00" length="4.07" shape="238.40,857.20 238.95,853.35 239.04,853.20"/>
    </edge>
    <edge id=":B4_12" function="internal">
        <lane id=":B4_12_0" index="0" speed="8.00" length="10.13" shape="239.04,853.20 240.60,850.60 243.35,848.95 247.20,848.40"/>
    </edge>
    <edge id=":B4_3" function="internal">
        <lane id=":B4_3_0" index="0" speed="6.51" length="9.03" shape="247.20,851.60 244.75,851.95 243.00,853.00 241.95,854.75 241.60,857.20"/>
    </edge>
    <edge id=":B4_4" function="internal">
        <lane id=":B4_4_0" index="0" speed="13.89" length="14.40" shape="247.20,851.60 232.80,851.60"/>
    </edge>
    <edge id=":B4_5" function="internal">
        <lane id=":B4_5_0" index="0" speed="8.00" length="4.07" shape="247.20,851.60 243.35,851.05 243.20,850.96"/>
    </edge>
    <edge id=":B4_13" function="internal">
        <lane id=":B4_13_0" index="0" speed="8.00" length="10.13" shape="243.20,850.96 240.60,849.40 238.95,846.65 238.40,842.80"/>
    </edge>
    <edge id=":B4_6" function="internal">
        <lane id=":B4_6_0" index="0" speed="6.51" length="9.03" shape="241.60,842.80 241.95,845.25 243.00,847.00 244.75,848.05 247.20,848.40"/>
    </edge>
    <edge id=":B4_7" function="internal">
        <lane id=":B4_7_0" index="0" speed="13.89" length="14.40" shape="241.60,842.80 241.60,857.20"/>
    </edge>
    <edge id=":B4_8" function="internal">
        <lane id=":B4_8_0" index="0" speed="8.00" length="4.07" shape="241.60,842.80 241.05,846.65 240.96,846.80"/>
    </edge>
    <edge id=":B4_14" function="internal">
        <lane id=":B4_14_0" index="0" speed="8.00" length="10.13" shape="240.96,846.80 239.40,849.40 236.65,851.05 232.80,851.60"/>
    </edge>
    <edge id=":B4_9" function="internal">
        <lane id=":B4_9_0" index="0" speed="6.51" length="9.03" shape="232.80,848.40 235.25,848.05 237.00,847.00 238.05,845.25 238.40,842.80"/>
    </edge>
    <edge id=":B4_10" function="internal">
        <lane id=":B4_10_0" index="0" speed="13.89" length="14.40" shape="232.80,848.40 247.20,848.40"/>
    </edge>
    <edge id=":B4_11" function="internal">
        <lane id=":B4_11_0" index="0" speed="8.00" length="4.07" shape="232.80,848.40 236.65,848.95 236.80,849.04"/>
    </edge>
    <edge id=":B4_15" function="internal">
        <lane id=":B4_15_0" index="0" speed="8.00" length="10.13" shape="236.80,849.04 239.40,850.60 241.05,853.35 241.60,857.20"/>
    </edge>
    <edge id=":B5_0" function="internal">
        <lane id=":B5_0_0" index="0" speed="6.51" length="9.03" shape="238.40,1087.20 238.05,1084.75 237.00,1083.00 235.25,1081.95 232.80,1081.60"/>
    </edge>
    <edge id=":B5_1" function="internal">
        <lane id=":B5_1_0" index="0" speed="13.89" length="14.40" shape="238.40,1087.20 238.40,1072.80"/>
    </edge>
    <edge id=":B5_2" function="internal">
        <lane id=":B5_2_0" index="0" speed="8.00" length="4.07" shape="238.40,1087.20 238.95,1083.35 239.04,1083.20"/>
    </edge>
    <edge id=":B5_12" function="internal">
        <lane id=":B5_12_0" index="0" speed="8.00" length="10.13" shape="239.04,1083.20 240.60,1080.60 243.35,1078.95 247.20,1078.40"/>
    </edge>
    <edge id=":B5_3" function="internal">
        <lane id=":B5_3_0" index="0" speed="6.51" length="9.03" shape="247.20,1081.60 244.75,1081.95 243.00,1083.00 241.95,1084.75 241.60,1087.20"/>
    </edge>
    <edge id=":B5_4" function="internal">
        <lane id=":B5_4_0" index="0" speed="13.89" length="14.40" shape="247.20,1081.60 232.80,1081.60"/>
    </edge>
    <edge id=":B5_5" function="internal">
        <lane id=":B5_5_0" index="0" speed="8.00" length="4.07" shape="247.20,1081.60 243.35,1081.05 243.20,1080.96"/>
    </edge>
    <edge id=":B5_13" function="internal">
        <lane id=":B5_13_0" index="0" speed="8.00" length="10.13" shape="243.20,1080.96 240.60,1079.40 238.95,1076.65 238.40,1072.80"/>
    </edge>
    <edge id=":B5_6" function="internal">
        <lane id=":B5_6_0" index="0" speed="6.51" length="9.03" shape="241.60,1072.80 241.95,1075.25 243.00,1077.00 244.75,1078.05 247.20,1078.40"/>
    </edge>
    <edge id=":B5_7" function="internal">
        <lane id=":B5_7_0" index="0" speed="13.89" length="14.40" shape="241.60,1072.80 241.60,1087.20"/>
    </edge>
    <edge id=":B5_8" function="internal">
        <lane id=":B5_8_0" index="0" speed="8.00" length="4.07" shape="241.60,1072.80 241.05,1076.65 240.96,1076.80"/>
    </edge>
    <edge id=":B5_14" function="internal">
        <lane id=":B5_14_0" index="0" speed="8.00" length="10.13" shape="240.96,1076.80 239.40,1079.40 236.65,1081.05 232.80,1081.60"/>
    </edge>
    <edge id=":B5_9" function="internal">
        <lane id=":B5_9_0" index="0" speed="6.51" length="9.03" shape="232.80,1078.40 235.25,1078.05 237.00,1077.00 238.05,1075.25 238.40,1072.80"/>
    </edge>
    <edge id=":B5_10" function="internal">
        <lane id=":B5_10_0" index="0" speed="13.89" length="14.40" shape="232.80,1078.40 247.20,1078.40"/>
    </edge>
    <edge id=":B5_11" function="internal">
        <lane id=":B5_11_0" index="0" speed="8.00" length="4.07" shape="232.80,1078.40 236.65,1078.95 236.80,1079.04"/>
    </edge>
    <edge id=":B5_15" function="internal">
        <lane id=":B5_15_0" index="0" speed="8.00" length="10.13" shape="236.80,1079.04 239.40,1080.60 241.05,1083.35 241.60,1087.20"/>
    </edge>
    <edge id=":C1_0" function="internal">
        <lane id=":C1_0_0" index="0" speed="6.51" length="9.03" shape="558.40,7.20 558.05,4.75 557.00,3.00 555.25,1.95 552.80,1.60"/>
    </edge>
    <edge id=":C1_1" function="internal">
        <lane id=":C1_1_0" index="0" speed="13.89" length="14.40" shape="558.40,7.20 558.40,-7.20"/>
    </edge>
    <edge id=":C1_2" function="internal">
        <lane id=":C1_2_0" index="0" speed="8.00" length="4.07" shape="558.40,7.20 558.95,3.35 559.04,3.20"/>
    </edge>
    <edge id=":C1_12" function="internal">
        <lane id=":C1_12_0" index="0" speed="8.00" length="10.13" shape="559.04,3.20 560.60,0.60 563.35,-1.05 567.20,-1.60"/>
    </edge>
    <edge id=":C1_3" function="internal">
        <lane id=":C1_3_0" index="0" speed="6.51" length="9.03" shape="567.20,1.60 564.75,1.95 563.00,3.00 561.95,4.75 561.60,7.20"/>
    </edge>
    <edge id=":C1_4" function="internal">
        <lane id=":C1_4_0" index="0" speed="13.89" length="14.40" shape="567.20,1.60 552.80,1.60"/>
    </edge>
    <edge id=":C1_5" function="internal">
        <lane id=":C1_5_0" index="0" speed="8.00" length="4.07" shape="567.20,1.60 563.35,1.05 563.20,0.96"/>
    </edge>
    <edge id=":C1_13" function="internal">
        <lane id=":C1_13_0" index="0" speed="8.00" length="10.13" shape="563.20,0.96 560.60,-0.60 558.95,-3.35 558.40,-7.20"/>
    </edge>
    <edge id=":C1_6" function="internal">
        <lane id=":C1_6_0" index="0" speed="6.51" length="9.03" shape="561.60,-7.20 561.95,-4.75 563.00,-3.00 564.75,-1.95 567.20,-1.60"/>
    </edge>
    <edge id=":C1_7" function="internal">
        <lane id=":C1_7_0" index="0" speed="13.89" length="14.40" shape="561.60,-7.20 561.60,7.20"/>
    </edge>
    <edge id=":C1_8" function="internal">
        <lane id=":C1_8_0" index="0" speed="8.00" length="4.07" shape="561.60,-7.20 561.05,-3.35 560.96,-3.20"/>
    </edge>
    <edge id=":C1_14" function="internal">
        <lane id=":C1_14_0" index="0" speed="8.00" length="10.13" shape="560.96,-3.20 559.40,-0.60 556.65,1.05 552.80,1.60"/>
    </edge>
    <edge id=":C1_9" function="internal">
        <lane id=":C1_9_0" index="0" speed="6.51" length="9.03" shape="552.80,-1.60 555.25,-1.95 557.00,-3.00 558.05,-4.75 558.40,-7.20"/>
    </edge>
    <edge id=":C1_10" function="internal">
        <lane id=":C1_10_0" index="0" speed="13.89" length="14.40" shape="552.80,-1.60 567.20,-1.60"/>
    </edge>
    <edge id=":C1_11" function="internal">
        <lane id=":C1_11_0" index="0" speed="8.00" length="4.07" shape="552.80,-1.60 556.65,-1.05 556.80,-0.96"/>
    </edge>
    <edge id=":C1_15" function="internal">
        <lane id=":C1_15_0" index="0" speed="8.00" length="10.13" shape="556.80,-0.96 559.40,0.60 561.05,3.35 561.60,7.20"/>
    </edge>
    <edge id=":C2_0" function="internal">
        <lane id=":C2_0_0" index="0" speed="6.51" length="9.03" shape="558.40,307.20 558.05,304.75 557.00,303.00 555.25,301.95 552.80,301.60"/>
    </edge>
    <edge id=":C2_1" function="internal">
        <lane id=":C2_1_0" index="0" speed="13.89" length="14.40" shape="558.40,307.20 558.40,292.80"/>
    </edge>
    <edge id=":C2_2" function="internal">
        <lane id=":C2_2_0" index="0" speed="8.00" length="4.07" shape="558.40,307.20 558.95,303.35 559.04,303.20"/>
    </edge>
    <edge id=":C2_12" function="internal">
        <lane id=":C2_12_0" index="0" speed="8.00" length="10.13" shape="559.04,303.20 560.60,300.60 563.35,298.95 567.20,298.40"/>
    </edge>
    <edge id=":C2_3" function="internal">
        <lane id=":C2_3_0" index="0" speed="6.51" length="9.03" shape="567.20,301.60 564.75,301.95 563.00,303.00 561.95,304.75 561.60,307.20"/>
    </edge>
    <edge id=":C2_4" function="internal">
        <lane id=":C2_4_0" index="0" speed="13.89" length="14.40" shape="567.20,301.60 552.80,301.60"/>
    </edge>
    <edge id=":C2_5" function="internal">
        <lane id=":C2_5_0" index="0" speed="8.00" length="4.07" shape="567.20,301.60 563.35,301.05 563.20,300.96"/>
    </edge>
    <edge id=":C2_13" function="internal">
        <lane id=":C2_13_0" index="0" speed="8.00" length="10.13" shape="563.20,300.96 560.60,299.40 558.95,296.65 558.40,292.80"/>
    </edge>
    <edge id=":C2_6" function="internal">
        <lane id=":C2_6_0" index="0" speed="6.51" length="9.03" shape="561.60,292.80 561.95,295.25 563.00,297.00 564.75,298.05 567.20,298.40"/>
    </edge>
    <edge id=":C2_7" function="internal">
        <lane id=":C2_7_0" index="0" speed="13.89" length="14.40" shape="561.60,292.80 561.60,307.20"/>
    </edge>
    <edge id=":C2_8" function="internal">
        <lane id=":C2_8_0" index="0" speed="8.00" length="4.07" shape="561.60,292.80 561.05,296.65 560.96,296.80"/>
    </edge>
    <edge id=":C2_14" function="internal">
        <lane id=":C2_14_0" index="0" speed="8.00" length="10.13" shape="560.96,296.80 559.40,299.40 556.65,301.05 552.80,301.60"/>
    </edge>
    <edge id=":C2_9" function="internal">
        <lane id=":C2_9_0" index="0" speed="6.51" length="9.03" shape="552.80,298.40 555.25,298.05 557.00,297.00 558.05,295.25 558.40,292.80"/>
    </edge>
    <edge id=":C2_10" function="internal">
        <lane id=":C2_10_0" index="0" speed="13.89" length="14.40" shape="552.80,298.40 567.20,298.40"/>
    </edge>
    <edge id=":C2_11" function="internal">
        <lane id=":C2_11_0" index="0" speed="8.00" length="4.07" shape="552.80,298.40 556.65,298.95 556.80,299.04"/>
    </edge>
    <edge id=":C2_15" function="internal">
        <lane id=":C2_15_0" index="0" speed="8.00" length="10.13" shape="556.80,299.04 559.40,300.60 561.05,303.35 561.60,307.20"/>
    </edge>
    <edge id=":C3_0" function="internal">
        <lane id=":C3_0_0" index="0" speed="6.51" length="9.03" shape="558.40,517.20 558.05,514.75 557.00,513.00 555.25,511.95 552.80,511.60"/>
    </edge>
    <edge id=":C3_1" function="internal">
        <lane id=":C3_1_0" index="0" speed="13.89" length="14.40" shape="558.40,517.20 558.40,502.80"/>
    </edge>
    <edge id=":C3_2" function="internal">
        <lane id=":C3_2_0" index="0" speed="8.00" length="4.07" shape="558.40,517.20 558.95,513.35 559.04,513.20"/>
    </edge>
    <edge id=":C3_12" function="internal">
        <lane id=":C3_12_0" index="0" speed="8.00" length="10.13" shape="559.04,513.20 560.60,510.60 563.35,508.95 567.20,508.40"/>
    </edge>
    <edge id=":C3_3" function="internal">
        <lane id=":C3_3_0" index="0" speed="6.51" length="9.03" shape="567.20,511.60 564.75,511.95 563.00,513.00 561.95,514.75 561.60,517.20"/>
    </edge>
    <edge id=":C3_4" function="internal">
        <lane id=":C3_4_0" index="0" speed="13.89" length="14.40" shape="567.20,511.60 552.80,511.60"/>
    </edge>
    <edge id=":C3_5" function="internal">
        <lane id=":C3_5_0" index="0" speed="8.00" length="4.07" shape="567.20,511.60 563.35,511.05 563.20,510.96"/>
    </edge>
    <edge id=":C3_13" function="internal">
        <lane id=":C3_13_0" index="0" speed="8.00" length="10.13" shape="563.20,510.96 560.60,509.40 558.95,506.65 558.40,502.80"/>
    </edge>
    <edge id=":C3_6" function="internal">
        <lane id=":C3_6_0" index="0" speed="6.51" length="9.03" shape="561.60,502.80 561.95,505.25 563.00,507.00 564.75,508.05 567.20,508.40"/>
    </edge>
    <edge id=":C3_7" function="internal">
        <lane id=":C3_7_0" index="0" speed="13.89" length="14.40" shape="561.60,502.80 561.60,517.20"/>
    </edge>
    <edge id=":C3_8" function="internal">
        <lane id=":C3_8_0" index="0" speed="8.00" length="4.07" shape="561.60,502.80 561.05,506.65 560.96,506.80"/>
    </edge>
    <edge id=":C3_14" function="internal">
        <lane id=":C3_14_0" index="0" speed="8.00" length="10.13" shape="560.96,506.80 559.40,509.40 556.65,511.05 552.80,511.60"/>
    </edge>
    <edge id=":C3_9" function="internal">
        <lane id=":C3_9_0" index="0" speed="6.51" length="9.03" shape="552.80,508.40 555.25,508.05 557.00,507.00 558.05,505.25 558.40,502.80"/>
    </edge>
    <edge id=":C3_10" function="internal">
        <lane id=":C3_10_0" index="0" speed="13.89" length="14.40" shape="552.80,508.40 567.20,508.40"/>
    </edge>
    <edge id=":C3_11" function="internal">
        <lane id=":C3_11_0" index="0" speed="8.00" length="4.07" shape="552.80,508.40 556.65,508.95 556.80,509.04"/>
    </edge>
    <edge id=":C3_15" function="internal">
        <lane id=":C3_15_0" index="0" speed="8.00" length="10.13" shape="556.80,509.04 559.40,510.60 561.05,513.35 561.60,517.20"/>
    </edge>
    <edge id=":C4_0" function="internal">
        <lane id=":C4_0_0" index="0" speed="6.51" length="9.03" shape="558.40,857.20 558.05,854.75 557.00,853.00 555.25,851.95 552.80,851.60"/>
    </edge>
    <edge id=":C4_1" function="internal">
        <lane id=":C4_1_0" index="0" speed="13.89" length="14.40" shape="558.40,857.20 558.40,842.80"/>
    </edge>
    <edge id=":C4_2" function="internal">
        <lane id=":C4_2_0" index="0" speed="8.00" length="4.07" shape="558.40,857.20 558.95,853.35 559.04,853.20"/>
    </edge>
    <edge id=":C4_12" function="internal">
        <lane id=":C4_12_0" index="0" speed="8.00" length="10.13" shape="559.04,853.20 560.60,850.60 563.35,848.95 567.20,848.40"/>
    </edge>
    <edge id=":C4_3" function="internal">
        <lane id=":C4_3_0" index="0" speed="6.51" length="9.03" shape="567.20,851.60 564.75,851.95 563.00,853.00 561.95,854.75 561.60,857.20"/>
    </edge>
    <edge id=":C4_4" function="internal">
        <lane id=":C4_4_0" index="0" speed="13.89" length="14.40" shape="567.20,851.60 552.80,851.60"/>
    </edge>
    <edge id=":C4_5" function="internal">
        <lane id=":C4_5_0" index="0" speed="8.00" length="4.07" shape="567.20,851.60 563.35,851.05 563.20,850.96"/>
    </edge>
    <edge id=":C4_13" function="internal">
        <lane id=":C4_13_0" index="0" speed="8.00" length="10.13" shape="563.20,850.96 560.60,849.40 558.95,846.65 558.40,842.80"/>
    </edge>
    <edge id=":C4_6" function="internal">
        <lane id=":C4_6_0" index="0" speed="6.51" length="9.03" shape="561.60,842.80 561.95,845.25 563.00,847.00 564.75,848.05 567.20,848.40"/>
    </edge>
    <edge id=":C4_7" function="internal">
        <lane id=":C4_7_0" index="0" speed="13.89" length="14.40" shape="561.60,842.80 561.60,857.20"/>
    </edge>
    <edge id=":C4_8" function="internal">
        <lane id=":C4_8_0" index="0" speed="8.00" length="4.07" shape="561.60,842.80 561.05,846.65 560.96,846.80"/>
    </edge>
    <edge id=":C4_14" function="internal">
        <lane id=":C4_14_0" index="0" speed="8.00" length="10.13" shape="560.96,846.80 559.40,849.40 556.65,851.05 552.80,851.60"/>
    </edge>
    <edge id=":C4_9" function="internal">
        <lane id=":C4_9_0" index="0" speed="6.51" length="9.03" shape="552.80,848.40 555.25,848.05 557.00,847.00 558.05,845.25 558.40,842.80"/>
    </edge>
    <edge id=":C4_10" function="internal">
        <lane id=":C4_10_0" index="0" speed="13.89" length="14.40" shape="552.80,848.40 567.20,848.40"/>
    </edge>
    <edge id=":C4_11" function="internal">
        <lane id=":C4_11_0" index="0" speed="8.00" length="4.07" shape="552.80,848.40 556.65,848.95 556.80,849.04"/>
    </edge>
    <edge id=":C4_15" function="internal">
        <lane id=":C4_15_0" index="0" speed="8.00" length="10.13" shape="556.80,849.04 559.40,850.60 561.05,853.35 561.60,857.20"/>
    </edge>
    <edge id=":C5_0" function="internal">
        <lane id=":C5_0_0" index="0" speed="6.51" length="9.03" shape="558.40,1087.20 558.05,1084.75 557.00,1083.00 555.25,1081.95 552.80,1081.60"/>
    </edge>
    <edge id=":C5_1" function="internal">
        <lane id=":C5_1_0" index="0" speed="13.89" length="14.40" shape="558.40,1087.20 558.40,1072.80"/>
    </edge>
    <edge id=":C5_2" function="internal">
        <lane id=":C5_2_0" index="0" speed="8.00" length="4.07" shape="558.40,1087.20 558.95,1083.35 559.04,1083.20"/>
    </edge>
    <edge id=":C5_12" function="internal">
        <lane id=":C5_12_0" index="0" speed="8.00" length="10.13" shape="559.04,1083.20 560.60,1080.60 563.35,1078.95 567.20,1078.40"/>
    </edge>
    <edge id=":C5_3" function="internal">
        <lane id=":C5_3_0" index="0" speed="6.51" length="9.03" shape="567.20,1081.60 564.75,1081.95 563.00,1083.00 561.95,1084.75 561.60,1087.20"/>
    </edge>
    <edge id=":C5_4" function="internal">
        <lane id=":C5_4_0" index="0" speed="13.89" length="14.40" shape="567.20,1081.60 552.80,1081.60"/>
    </edge>
    <edge id=":C5_5" function="internal">
        <lane id=":C5_5_0" index="0" speed="8.00" length="4.07" shape="567.20,1081.60 563.35,1081.05 563.20,1080.96"/>
    </edge>
    <edge id=":C5_13" function="internal">
        <lane id=":C5_13_0" index="0" speed="8.00" length="10.13" shape="563.20,1080.96 560.60,1079.40 558.95,1076.65 558.40,1072.80"/>
    </edge>
    <edge id=":C5_6" function="internal">
        <lane id=":C5_6_0" index="0" speed="6.51" length="9.03" shape="561.60,1072.80 561.95,1075.25 563.00,1077.00 564.75,1078.05 567.20,1078.40"/>
    </edge>
    <edge id=":C5_7" function="internal">
        <lane id=":C5_7_0" index="0" speed="13.89" length="14.40" shape="561.60,1072.80 561.60,1087.20"/>
    </edge>
    <edge id=":C5_8" function="internal">
        <lane id=":C5_8_0" index="0" speed="8.00" length="4.07" shape="561.60,1072.80 561.05,1076.65 560.96,1076.80"/>
    </edge>
    <edge id=":C5_14" function="internal">
        <lane id=":C5_14_0" index="0" speed="8.00" length="10.13" shape="560.96,1076.80 559.40,1079.40 556.65,1081.05 552.80,1081.60"/>
    </edge>
    <edge id=":C5_9" function="internal">
        <lane id=":C5_9_0" index="0" speed="6.51" length="9.03" shape="552.80,1078.40 555.25,1078.05 557.00,1077.00 558.05,1075.25 558.40,1072.80"/>
    </edge>
    <edge id=":C5_10" function="internal">
        <lane id=":C5_10_0" index="0" speed="13.89" length="14.40" shape="552.80,1078.40 567.20,1078.40"/>
    </edge>
    <edge id=":C5_11" function="internal">
        <lane id=":C5_11_0" index="0" speed="8.00" length="4.07" shape="552.80,1078.40 556.65,1078.95 556.80,1079.04"/>
    </edge>
    <edge id=":C5_15" function="internal">
        <lane id=":C5_15_0" index="0" speed="8.00" length="10.13" shape="556.80,1079.04 559.40,1080.60 561.05,1083.35 561.60,1087.20"/>
    </edge>
    <edge id=":D1_0" function="internal">
        <lane id=":D1_0_0" index="0" speed="6.51" length="9.03" shape="758.40,7.20 758.05,4.75 757.00,3.00 755.25,1.95 752.80,1.60"/>
    </edge>
    <edge id=":D1_1" function="internal">
        <lane id=":D1_1_0" index="0" speed="13.89" length="14.40" shape="758.40,7.20 758.40,-7.20"/>
    </edge>
    <edge id=":D1_2" function="internal">
        <lane id=":D1_2_0" index="0" speed="8.00" length="4.07" shape="758.40,7.20 758.95,3.35 759.04,3.20"/>
    </edge>
    <edge id=":D1_12" function="internal">
        <lane id=":D1_12_0" index="0" speed="8.00" length="10.13" shape="759.04,3.20 760.60,0.60 763.35,-1.05 767.20,-1.60"/>
    </edge>
    <edge id=":D1_3" function="internal">
        <lane id=":D1_3_0" index="0" speed="6.51" length="9.03" shape="767.20,1.60 764.75,1.95 763.00,3.00 761.95,4.75 761.60,7.20"/>
    </edge>
    <edge id=":D1_4" function="internal">
        <lane id=":D1_4_0" index="0" speed="13.89" length="14.40" shape="767.20,1.60 752.80,1.60"/>
    </edge>
    <edge id=":D1_5" function="internal">
        <lane id=":D1_5_0" index="0" speed="8.00" length="4.07" shape="767.20,1.60 763.35,1.05 763.20,0.96"/>
    </edge>
    <edge id=":D1_13" function="internal">
        <lane id=":D1_13_0" index="0" speed="8.00" length="10.13" shape="763.20,0.96 760.60,-0.60 758.95,-3.35 758.40,-7.20"/>
    </edge>
    <edge id=":D1_6" function="internal">
        <lane id=":D1_6_0" index="0" speed="6.51" length="9.03" shape="761.60,-7.20 761.95,-4.75 763.00,-3.00 764.75,-1.95 767.20,-1.60"/>
    </edge>
    <edge id=":D1_7" function="internal">
        <lane id=":D1_7_0" index="0" speed="13.89" length="14.40" shape="761.60,-7.20 761.60,7.20"/>
    </edge>
    <edge id=":D1_8" function="internal">
        <lane id=":D1_8_0" index="0" speed="8.00" length="4.07" shape="761.60,-7.20 761.05,-3.35 760.96,-3.20"/>
    </edge>
    <edge id=":D1_14" function="internal">
        <lane id=":D1_14_0" index="0" speed="8.00" length="10.13" shape="760.96,-3.20 759.40,-0.60 756.65,1.05 752.80,1.60"/>
    </edge>
    <edge id=":D1_9" function="internal">
        <lane id=":D1_9_0" index="0" speed="6.51" length="9.03" shape="752.80,-1.60 755.25,-1.95 757.00,-3.00 758.05,-4.75 758.40,-7.20"/>
    </edge>
    <edge id=":D1_10" function="internal">
        <lane id=":D1_10_0" index="0" speed="13.89" length="14.40" shape="752.80,-1.60 767.20,-1.60"/>
    </edge>
    <edge id=":D1_11" function="internal">
        <lane id=":D1_11_0" index="0" speed="8.00" length="4.07" shape="752.80,-1.60 756.65,-1.05 756.80,-0.96"/>
    </edge>
    <edge id=":D1_15" function="internal">
        <lane id=":D1_15_0" index="0" speed="8.00" length="10.13" shape="756.80,-0.96 759.40,0.60 761.05,3.35 761.60,7.20"/>
    </edge>
    <edge id=":D2_0" function="internal">
        <lane id=":D2_0_0" index="0" speed="6.51" length="9.03" shape="758.40,307.20 758.05,304.75 757.00,303.00 755.25,301.95 752.80,301.60"/>
    </edge>
    <edge id=":D2_1" function="internal">
        <lane id=":D2_1_0" index="0" speed="13.89" length="14.40" shape="758.40,307.20 758.40,292.80"/>
    </edge>
    <edge id=":D2_2" function="internal">
        <lane id=":D2_2_0" index="0" speed="8.00" length="4.07" shape="758.40,307.20 758.95,303.35 759.04,303.20"/>
    </edge>
    <edge id=":D2_12" function="internal">
        <lane id=":D2_12_0" index="0" speed="8.00" length="10.13" shape="759.04,303.20 760.60,300.60 763.35,298.95 767.20,298.40"/>
    </edge>
    <edge id=":D2_3" function="internal">
        <lane id=":D2_3_0" index="0" speed="6.51" length="9.03" shape="767.20,301.60 764.75,301.95 763.00,303.00 761.95,304.75 761.60,307.20"/>
    </edge>
    <edge id=":D2_4" function="internal">
        <lane id=":D2_4_0" index="0" speed="13.89" length="14.40" shape="767.20,301.60 752.80,301.60"/>
    </edge>
    <edge id=":D2_5" function="internal">
        <lane id=":D2_5_0" index="0" speed="8.00" length="4.07" shape="767.20,301.60 763.35,301.05 763.20,300.96"/>
    </edge>
    <edge id=":D2_13" function="internal">
        <lane id=":D2_13_0" index="0" speed="8.00" length="10.13" shape="763.20,300.96 760.60,299.40 758.95,296.65 758.40,292.80"/>
    </edge>
    <edge id=":D2_6" function="internal">
        <lane id=":D2_6_0" index="0" speed="6.51" length="9.03" shape="761.60,292.80 761.95,295.25 763.00,297.00 764.75,298.05 767.20,298.40"/>
    </edge>
    <edge id=":D2_7" function="internal">
        <lane id=":D2_7_0" index="0" speed="13.89" length="14.40" shape="761.60,292.80 761.60,307.20"/>
    </edge>
    <edge id=":D2_8" function="internal">
        <lane id=":D2_8_0" index="0" speed="8.00" length="4.07" shape="761.60,292.80 761.05,296.65 760.96,296.80"/>
    </edge>
    <edge id=":D2_14" function="internal">
        <lane id=":D2_14_0" index="0" speed="8.00" length="10.13" shape="760.96,296.80 759.40,299.40 756.65,301.05 752.80,301.60"/>
    </edge>
    <edge id=":D2_9" function="internal">
        <lane id=":D2_9_0" index="0" speed="6.51" length="9.03" shape="752.80,298.40 755.25,298.05 757.00,297.00 758.05,295.25 758.40,292.80"/>
    </edge>
    <edge id=":D2_10" function="internal">
        <lane id=":D2_10_0" index="0" speed="13.89" length="14.40" shape="752.80,298.40 767.20,298.40"/>
    </edge>
    <edge id=":D2_11" function="internal">
        <lane id=":D2_11_0" index="0" speed="8.00" length="4.07" shape="752.80,298.40 756.65,298.95 756.80,299.04"/>
    </edge>
    <edge id=":D2_15" function="internal">
        <lane id=":D2_15_0" index="0" speed="8.00" length="10.13" shape="756.80,299.04 759.40,300.60 761.05,303.35 761.60,307.20"/>
    </edge>
    <edge id=":D3_0" function="internal">
        <lane id=":D3_0_0" index="0" speed="6.51" length="9.03" shape="758.40,517.20 758.05,514.75 757.00,513.00 755.25,511.95 752.80,511.60"/>
    </edge>
    <edge id=":D3_1" function="internal">
        <lane id=":D3_1_0" index="0" speed="13.89" length="14.40" shape="758.40,517.20 758.40,502.80"/>
    </edge>
    <edge id=":D3_2" function="internal">
        <lane id=":D3_2_0" index="0" speed="8.00" length="4.07" shape="758.40,517.20 758.95,513.35 759.04,513.20"/>
    </edge>
    <edge id=":D3_12" function="internal">
        <lane id=":D3_12_0" index="0" speed="8.00" length="10.13" shape="759.04,513.20 760.60,510.60 763.35,508.95 767.20,508.40"/>
    </edge>
    <edge id=":D3_3" function="internal">
        <lane id=":D3_3_0" index="0" speed="6.51" length="9.03" shape="767.20,511.60 764.75,511.95 763.00,513.00 761.95,514.75 761.60,517.20"/>
    </edge>
    <edge id=":D3_4" function="internal">
        <lane id=":D3_4_0" index="0" speed="13.89" length="14.40" shape="767.20,511.60 752.80,511.60"/>
    </edge>
    <edge id=":D3_5" function="internal">
        <lane id=":D3_5_0" index="0" speed="8.00" length="4.07" shape="767.20,511.60 763.35,511.05 763.20,510.96"/>
    </edge>
    <edge id=":D3_13" function="internal">
        <lane id=":D3_13_0" index="0" speed="8.00" length="10.13" shape="763.20,510.96 760.60,509.40 758.95,506.65 758.40,502.80"/>
    </edge>
    <edge id=":D3_6" function="internal">
        <lane id=":D3_6_0" index="0" speed="6.51" length="9.03" shape="761.60,502.80 761.95,505.25 763.00,507.00 764.75,508.05 767.20,508.40"/>
    </edge>
    <edge id=":D3_7" function="internal">
        <lane id=":D3_7_0" index="0" speed="13.89" length="14.40" shape="761.60,502.80 761.60,517.20"/>
    </edge>
    <edge id=":D3_8" function="internal">
        <lane id=":D3_8_0" index="0" speed="8.00" length="4.07" shape="761.60,502.80 761.05,506.65 760.96,506.80"/>
    </edge>
    <edge id=":D3_14" function="internal">
        <lane id=":D3_14_0" index="0" speed="8.00" length="10.13" shape="760.96,506.80 759.40,509.40 756.65,511.05 752.80,511.60"/>
    </edge>
    <edge id=":D3_9" function="internal">
        <lane id=":D3_9_0" index="0" speed="6.51" length="9.03" shape="752.80,508.40 755.25,508.05 757.00,507.00 758.05,505.25 758.40,502.80"/>
    </edge>
    <edge id=":D3_10" function="internal">
        <lane id=":D3_10_0" index="0" speed="13.89" length="14.40" shape="752.80,508.40 767.20,508.40"/>
    </edge>
    <edge id=":D3_11" function="internal">
        <lane id=":D3_11_0" index="0" speed="8.00" length="4.07" shape="752.80,508.40 756.65,508.95 756.80,509.04"/>
    </edge>
    <edge id=":D3_15" function="internal">
        <lane id=":D3_15_0" index="0" speed="8.00" length="10.13" shape="756.80,509.04 759.40,510.60 761.05,513.35 761.60,517.20"/>
    </edge>
    <edge id=":D4_0" function="internal">
        <lane id=":D4_0_0" index="0" speed="6.51" length="9.03" shape="758.40,857.20 758.05,854.75 757.00,853.00 755.25,851.95 752.80,851.60"/>
    </edge>
    <edge id=":D4_1" function="internal">
        <lane id=":D4_1_0" index="0" speed="13.89" length="14.40" shape="758.40,857.20 758.40,842.80"/>
    </edge>
    <edge id=":D4_2" function="internal">
        <lane id=":D4_2_0" index="0" speed="8.00" length="4.07" shape="758.40,857.20 758.95,853.35 759.04,853.20"/>
    </edge>
    <edge id=":D4_12" function="internal">
        <lane id=":D4_12_0" index="0" speed="8.00" length="10.13" shape="759.04,853.20 760.60,850.60 763.35,848.95 767.20,848.40"/>
    </edge>
    <edge id=":D4_3" function="internal">
        <lane id=":D4_3_0" index="0" speed="6.51" length="9.03" shape="767.20,851.60 764.75,851.95 763.00,853.00 761.95,854.75 761.60,857.20"/>
    </edge>
    <edge id=":D4_4" function="internal">
        <lane id=":D4_4_0" index="0" speed="13.89" length="14.40" shape="767.20,851.60 752.80,851.60"/>
    </edge>
    <edge id=":D4_5" function="internal">
        <lane id=":D4_5_0" index="0" speed="8.00" length="4.07" shape="767.20,851.60 763.35,851.05 763.20,850.96"/>
    </edge>
    <edge id=":D4_13" function="internal">
        <lane id=":D4_13_0" index="0" speed="8.00" length="10.13" shape="763.20,850.96 760.60,849.40 758.95,846.65 758.40,842.80"/>
    </edge>
    <edge id=":D4_6" function="internal">
        <lane id=":D4_6_0" index="0" speed="6.51" length="9.03" shape="761.60,842.80 761.95,845.25 763.00,847.00 764.75,848.05 767.20,848.40"/>
    </edge>
    <edge id=":D4_7" function="internal">
        <lane id=":D4_7_0" index="0" speed="13.89" length="14.40" shape="761.60,842.80 761.60,857.20"/>
    </edge>
    <edge id=":D4_8" function="internal">
        <lane id=":D4_8_0" index="0" speed="8.00" length="4.07" shape="761.60,842.80 761.05,846.65 760.96,846.80"/>
    </edge>
    <edge id=":D4_14" function="internal">
        <lane id=":D4_14_0" index="0" speed="8.00" length="10.13" shape="760.96,846.80 759.40,849.40 756.65,851.05 752.80,851.60"/>
    </edge>
    <edge id=":D4_9" function="internal">
        <lane id=":D4_9_0" index="0" speed="6.51" length="9.03" shape="752.80,848.40 755.25,848.05 757.00,847.00 758.05,845.25 758.40,842.80"/>
    </edge>
    <edge id=":D4_10" function="internal">
        <lane id=":D4_10_0" index="0" speed="13.89" length="14.40" shape="752.80,848.40 767.20,848.40"/>
    </edge>
    <edge id=":D4_11" function="internal">
        <lane id=":D4_11_0" index="0" speed="8.00" length="4.07" shape="752.80,848.40 756.65,848.95 756.80,849.04"/>
    </edge>
    <edge id=":D4_15" function="internal">
        <lane id=":D4_15_0" index="0" speed="8.00" length="10.13" shape="756.80,849.04 759.40,850.60 761.05,853.35 761.60,857.20"/>
    </edge>
    <edge id=":D5_0" function="internal">
        <lane id=":D5_0_0" index="0" speed="6.51" length="9.03" shape="758.40,1087.20 758.05,1084.75 757.00,1083.00 755.25,1081.95 752.80,1081.60"/>
    </edge>
    <edge id=":D5_1" function="internal">
        <lane id=":D5_1_0" index="0" speed="13.89" length="14.40" shape="758.40,1087.20 758.40,1072.80"/>
    </edge>
    <edge id=":D5_2" function="internal">
        <lane id=":D5_2_0" index="0" speed="8.00" length="4.07" shape="758.40,1087.20 758.95,1083.35 759.04,1083.20"/>
    </edge>
    <edge id=":D5_12" function="internal">
        <lane id=":D5_12_0" index="0" speed="8.00" length="10.13" shape="759.04,1083.20 760.60,1080.60 763.35,1078.95 767.20,1078.40"/>
    </edge>
    <edge id=":D5_3" function="internal">
        <lane id=":D5_3_0" index="0" speed="6.51" length="9.03" shape="767.20,1081.60 764.75,1081.95 763.00,1083.00 761.95,1084.75 761.60,1087.20"/>
    </edge>
    <edge id=":D5_4" function="internal">
        <lane id=":D5_4_0" index="0" speed="13.89" length="14.40" shape="767.20,1081.60 752.80,1081.60"/>
    </edge>
    <edge id=":D5_5" function="internal">
        <lane id=":D5_5_0" index="0" speed="8.00" length="4.07" shape="767.20,1081.60 763.35,1081.05 763.20,1080.96"/>
    </edge>
    <edge id=":D5_13" function="internal">
        <lane id=":D5_13_0" index="0" speed="8.00" length="10.13" shape="763.20,1080.96 760.60,1079.40 758.95,1076.65 758.40,1072.80"/>
    </edge>
    <edge id=":D5_6" function="internal">
        <lane id=":D5_6_0" index="0" speed="6.51" length="9.03" shape="761.60,1072.80 761.95,1075.25 763.00,1077.00 764.75,1078.05 767.20,1078.40"/>
    </edge>
    <edge id=":D5_7" function="internal">
        <lane id=":D5_7_0" index="0" speed="13.89" length="14.40" shape="761.60,1072.80 761.60,1087.20"/>
    </edge>
    <edge id=":D5_8" function="internal">
        <lane id=":D5_8_0" index="0" speed="8.00" length="4.07" shape="761.60,1072.80 761.05,1076.65 760.96,1076.80"/>
    </edge>
    <edge id=":D5_14" function="internal">
        <lane id=":D5_14_0" index="0" speed="8.00" length="10.13" shape="760.96,1076.80 759.40,1079.40 756.65,1081.05 752.80,1081.60"/>
    </edge>
    <edge id=":D5_9" function="internal">
        <lane id=":D5_9_0" index="0" speed="6.51" length="9.03" shape="752.80,1078.40 755.25,1078.05 757.00,1077.00 758.05,1075.25 758.40,1072.80"/>
    </edge>
    <edge id=":D5_10" function="internal">
        <lane id=":D5_10_0" index="0" speed="13.89" length="14.40" shape="752.80,1078.40 767.20,1078.40"/>
    </edge>
    <edge id=":D5_11" function="internal">
        <lane id=":D5_11_0" index="0" speed="8.00" length="4.07" shape="752.80,1078.40 756.65,1078.95 756.80,1079.04"/>
    </edge>
    <edge id=":D5_15" function="internal">
        <lane id=":D5_15_0" index="0" speed="8.00" length="10.13" shape="756.80,1079.04 759.40,1080.60 761.05,1083.35 761.60,1087.20"/>
    </edge>
    <edge id=":E1_0" function="internal">
        <lane id=":E1_0_0" index="0" speed="6.51" length="9.03" shape="1088.40,7.20 1088.05,4.75 1087.00,3.00 1085.25,1.95 1082.80,1.60"/>
    </edge>
    <edge id=":E1_1" function="internal">
        <lane id=":E1_1_0" index="0" speed="13.89" length="14.40" shape="1088.40,7.20 1088.40,-7.20"/>
    </edge>
    <edge id=":E1_2" function="internal">
        <lane id=":E1_2_0" index="0" speed="8.00" length="4.07" shape="1088.40,7.20 1088.95,3.35 1089.04,3.20"/>
    </edge>
    <edge id=":E1_12" function="internal">
        <lane id=":E1_12_0" index="0" speed="8.00" length="10.13" shape="1089.04,3.20 1090.60,0.60 1093.35,-1.05 1097.20,-1.60"/>
    </edge>
    <edge id=":E1_3" function="internal">
        <lane id=":E1_3_0" index="0" speed="6.51" length="9.03" shape="1097.20,1.60 1094.75,1.95 1093.00,3.00 1091.95,4.75 1091.60,7.20"/>
    </edge>
    <edge id=":E1_4" function="internal">
        <lane id=":E1_4_0" index="0" speed="13.89" length="14.40" shape="1097.20,1.60 1082.80,1.60"/>
    </edge>
    <edge id=":E1_5" function="internal">
        <lane id=":E1_5_0" index="0" speed="8.00" length="4.07" shape="1097.20,1.60 1093.35,1.05 1093.20,0.96"/>
    </edge>
    <edge id=":E1_13" function="internal">
        <lane id=":E1_13_0" index="0" speed="8.00" length="10.13" shape="1093.20,0.96 1090.60,-0.60 1088.95,-3.35 1088.40,-7.20"/>
    </edge>
    <edge id=":E1_6" function="internal">
        <lane id=":E1_6_0" index="0" speed="6.51" length="9.03" shape="1091.60,-7.20 1091.95,-4.75 1093.00,-3.00 1094.75,-1.95 1097.20,-1.60"/>
    </edge>
    <edge id=":E1_7" function="internal">
        <lane id=":E1_7_0" index="0" speed="13.89" length="14.40" shape="1091.60,-7.20 1091.60,7.20"/>
    </edge>
    <edge id=":E1_8" function="internal">
        <lane id=":E1_8_0" index="0" speed="8.00" length="4.07" shape="1091.60,-7.20 1091.05,-3.35 1090.96,-3.20"/>
    </edge>
    <edge id=":E1_14" function="internal">
        <lane id=":E1_14_0" index="0" speed="8.00" length="10.13" shape="1090.96,-3.20 1089.40,-0.60 1086.65,1.05 1082.80,1.60"/>
    </edge>
    <edge id=":E1_9" function="internal">
        <lane id=":E1_9_0" index="0" speed="6.51" length="9.03" shape="1082.80,-1.60 1085.25,-1.95 1087.00,-3.00 1088.05,-4.75 1088.40,-7.20"/>
    </edge>
    <edge id=":E1_10" function="internal">
        <lane id=":E1_10_0" index="0" speed="13.89" length="14.40" shape="1082.80,-1.60 1097.20,-1.60"/>
    </edge>
    <edge id=":E1_11" function="internal">
        <lane id=":E1_11_0" index="0" speed="8.00" length="4.07" shape="1082.80,-1.60 1086.65,-1.05 1086.80,-0.96"/>
    </edge>
    <edge id=":E1_15" function="internal">
        <lane id=":E1_15_0" index="0" speed="8.00" length="10.13" shape="1086.80,-0.96 1089.40,0.60 1091.05,3.35 1091.60,7.20"/>
    </edge>
    <edge id=":E2_0" function="internal">
        <lane id=":E2_0_0" index="0" speed="6.51" length="9.03" shape="1088.40,307.20 1088.05,304.75 1087.00,303.00 1085.25,301.95 1082.80,301.60"/>
    </edge>
    <edge id=":E2_1" function="internal">
        <lane id=":E2_1_0" index="0" speed="13.89" length="14.40" shape="1088.40,307.20 1088.40,292.80"/>
    </edge>
    <edge id=":E2_2" function="internal">
        <lane id=":E2_2_0" index="0" speed="8.00" length="4.07" shape="1088.40,307.20 1088.95,303.35 1089.04,303.20"/>
    </edge>
    <edge id=":E2_12" function="internal">
        <lane id=":E2_12_0" index="0" speed="8.00" length="10.13" shape="1089.04,303.20 1090.60,300.60 1093.35,298.95 1097.20,298.40"/>
    </edge>
    <edge id=":E2_3" function="internal">
        <lane id=":E2_3_0" index="0" speed="6.51" length="9.03" shape="1097.20,301.60 1094.75,301.95 1093.00,303.00 1091.95,304.75 1091.60,307.20"/>
    </edge>
    <edge id=":E2_4" function="internal">
        <lane id=":E2_4_0" index="0" speed="13.89" length="14.40" shape="1097.20,301.60 1082.80,301.60"/>
    </edge>
    <edge id=":E2_5" function="internal">
        <lane id=":E2_5_0" index="0" speed="8.00" length="4.07" shape="1097.20,301.60 1093.35,301.05 1093.20,300.96"/>
    </edge>
    <edge id=":E2_13" function="internal">
        <lane id=":E2_13_0" index="0" speed="8.00" length="10.13" shape="1093.20,300.96 1090.60,299.40 1088.95,296.65 1088.40,292.80"/>
    </edge>
    <edge id=":E2_6" function="internal">
        <lane id=":E2_6_0" index="0" speed="6.51" length="9.03" shape="1091.60,292.80 1091.95,295.25 1093.00,297.00 1094.75,298.05 1097.20,298.40"/>
    </edge>
    <edge id=":E2_7" function="internal">
        <lane id=":E2_7_0" index="0" speed="13.89" length="14.40" shape="1091.60,292.80 1091.60,307.20"/>
    </edge>
    <edge id=":E2_8" function="internal">
        <lane id=":E2_8_0" index="0" speed="8.00" length="4.07" shape="1091.60,292.80 1091.05,296.65 1090.96,296.80"/>
    </edge>
    <edge id=":E2_14" function="internal">
        <lane id=":E2_14_0" index="0" speed="8.00" length="10.13" shape="1090.96,296.80 1089.40,299.40 1086.65,301.05 1082.80,301.60"/>
    </edge>
    <edge id=":E2_9" function="internal">
        <lane id=":E2_9_0" index="0" speed="6.51" length="9.03" shape="1082.80,298.40 1085.25,298.05 1087.00,297.00 1088.05,295.25 1088.40,292.80"/>
    </edge>
    <edge id=":E2_10" function="internal">
        <lane id=":E2_10_0" index="0" speed="13.89" length="14.40" shape="1082.80,298.40 1097.20,298.40"/>
    </edge>
    <edge id=":E2_11" function="internal">
        <lane id=":E2_11_0" index="0" speed="8.00" length="4.07" shape="1082.80,298.40 1086.65,298.95 1086.80,299.04"/>
    </edge>
    <edge id=":E2_15" function="internal">
        <lane id=":E2_15_0" index="0" speed="8.00" length="10.13" shape="1086.80,299.04 1089.40,300.60 1091.05,303.35 1091.60,307.20"/>
    </edge>
    <edge id=":E3_0" function="internal">
        <lane id=":E3_0_0" index="0" speed="6.51" length="9.03" shape="1088.40,517.20 1088.05,514.75 1087.00,513.00 1085.25,511.95 1082.80,511.60"/>
    </edge>
    <edge id=":E3_1" function="internal">
        <lane id=":E3_1_0" index="0" speed="13.89" length="14.40" shape="1088.40,517.20 1088.40,502.80"/>
    </edge>
    <edge id=":E3_2" function="internal">
        <lane id=":E3_2_0" index="0" speed="8.00" length="4.07" shape="1088.40,517.20 1088.95,513.35 1089.04,513.20"/>
    </edge>
    <edge id=":E3_12" function="internal">
        <lane id=":E3_12_0" index="0" speed="8.00" length="10.13" shape="1089.04,513.20 1090.60,510.60 1093.35,508.95 1097.20,508.40"/>
    </edge>
    <edge id=":E3_3" function="internal">
        <lane id=":E3_3_0" index="0" speed="6.51" length="9.03" shape="1097.20,511.60 1094.75,511.95 1093.00,513.00 1091.95,514.75 1091.60,517.20"/>
    </edge>
    <edge id=":E3_4" function="internal">
        <lane id=":E3_4_0" index="0" speed="13.89" length="14.40" shape="1097.20,511.60 1082.80,511.60"/>
    </edge>
    <edge id=":E3_5" function="internal">
        <lane id=":E3_5_0" index="0" speed="8.00" length="4.07" shape="1097.20,511.60 1093.35,511.05 1093.20,510.96"/>
    </edge>
    <edge id=":E3_13" function="internal">
        <lane id=":E3_13_0" index="0" speed="8.00" length="10.13" shape="1093.20,510.96 1090.60,509.40 1088.95,506.65 1088.40,502.80"/>
    </edge>
    <edge id=":E3_6" function="internal">
        <lane id=":E3_6_0" index="0" speed="6.51" length="9.03" shape="1091.60,502.80 1091.95,505.25 1093.00,507.00 1094.75,508.05 1097.20,508.40"/>
    </edge>
    <edge id=":E3_7" function="internal">
        <lane id=":E3_7_0" index="0" speed="13.89" length="14.40" shape="1091.60,502.80 1091.60,517.20"/>
    </edge>
    <edge id=":E3_8" function="internal">
        <lane id=":E3_8_0" index="0" speed="8.00" length="4.07" shape="1091.60,502.80 1091.05,506.65 1090.96,506.80"/>
    </edge>
    <edge id=":E3_14" function="internal">
        <lane id=":E3_14_0" index="0" speed="8.00" length="10.13" shape="1090.96,506.80 1089.40,509.40 1086.65,511.05 1082.80,511.60"/>
    </edge>
    <edge id=":E3_9" function="internal">
        <lane id=":E3_9_0" index="0" speed="6.51" length="9.03" shape="1082.80,508.40 1085.25,508.05 1087.00,507.00 1088.05,505.25 1088.40,502.80"/>
    </edge>
    <edge id=":E3_10" function="internal">
        <lane id=":E3_10_0" index="0" speed="13.89" length="14.40" shape="1082.80,508.40 1097.20,508.40"/>
    </edge>
    <edge id=":E3_11" function="internal">
        <lane id=":E3_11_0" index="0" speed="8.00" length="4.07" shape="1082.80,508.40 1086.65,508.95 1086.80,509.04"/>
    </edge>
    <edge id=":E3_15" function="internal">
        <lane id=":E3_15_0" index="0" speed="8.00" length="10.13" shape="1086.80,509.04 1089.40,510.60 1091.05,513.35 1091.60,517.20"/>
    </edge>
    <edge id=":E4_0" function="internal">
        <lane id=":E4_0_0" index="0" speed="6.51" length="9.03" shape="1088.40,857.20 1088.05,854.75 1087.00,853.00 1085.25,851.95 1082.80,851.60"/>
    </edge>
    <edge id=":E4_1" function="internal">
        <lane id=":E4_1_0" index="0" speed="13.89" length="14.40" shape="1088.40,857.20 1088.40,842.80"/>
    </edge>
    <edge id=":E4_2" function="internal">
        <lane id=":E4_2_0" index="0" speed="8.00" length="4.07" shape="1088.40,857.20 1088.95,853.35 1089.04,853.20"/>
    </edge>
    <edge id=":E4_12" function="internal">
        <lane id=":E4_12_0" index="0" speed="8.00" length="10.13" shape="1089.04,853.20 1090.60,850.60 1093.35,848.95 1097.20,848.40"/>
    </edge>
    <edge id=":E4_3" function="internal">
        <lane id=":E4_3_0" index="0" speed="6.51" length="9.03" shape="1097.20,851.60 1094.75,851.95 1093.00,853.00 1091.95,854.75 1091.60,857.20"/>
    </edge>
    <edge id=":E4_4" function="internal">
        <lane id=":E4_4_0" index="0" speed="13.89" length="14.40" shape="1097.20,851.60 1082.80,851.60"/>
    </edge>
    <edge id=":E4_5" function="internal">
        <lane id=":E4_5_0" index="0" speed="8.00" length="4.07" shape="1097.20,851.60 1093.35,851.05 1093.20,850.96"/>
    </edge>
    <edge id=":E4_13" function="internal">
        <lane id=":E4_13_0" index="0" speed="8.00" length="10.13" shape="1093.20,850.96 1090.60,849.40 1088.95,846.65 1088.40,842.80"/>
    </edge>
    <edge id=":E4_6" function="internal">
        <lane id=":E4_6_0" index="0" speed="6.51" length="9.03" shape="1091.60,842.80 1091.95,845.25 1093.00,847.00 1094.75,848.05 1097.20,848.40"/>
    </edge>
    <edge id=":E4_7" function="internal">
        <lane id=":E4_7_0" index="0" speed="13.89" length="14.40" shape="1091.60,842.80 1091.60,857.20"/>
    </edge>
    <edge id=":E4_8" function="internal">
        <lane id=":E4_8_0" index="0" speed="8.00" length="4.07" shape="1091.60,842.80 1091.05,846.65 1090.96,846.80"/>
    </edge>
    <edge id=":E4_14" function="internal">
        <lane id=":E4_14_0" index="0" speed="8.00" length="10.13" shape="1090.96,846.80 1089.40,849.40 1086.65,851.05 1082.80,851.60"/>
    </edge>
    <edge id=":E4_9" function="internal">
        <lane id=":E4_9_0" index="0" speed="6.51" length="9.03" shape="1082.80,848.40 1085.25,848.05 1087.00,847.00 1088.05,845.25 1088.40,842.80"/>
    </edge>
    <edge id=":E4_10" function="internal">
        <lane id=":E4_10_0" index="0" speed="13.89" length="14.40" shape="1082.80,848.40 1097.20,848.40"/>
    </edge>
    <edge id=":E4_11" function="internal">
        <lane id=":E4_11_0" index="0" speed="8.00" length="4.07" shape="1082.80,848.40 1086.65,848.95 1086.80,849.04"/>
    </edge>
    <edge id=":E4_15" function="internal">
        <lane id=":E4_15_0" index="0" speed="8.00" length="10.13" shape="1086.80,849.04 1089.40,850.60 1091.05,853.35 1091.60,857.20"/>
    </edge>
    <edge id=":E5_0" function="internal">
        <lane id=":E5_0_0" index="0" speed="6.51" length="9.03" shape="1088.40,1087.20 1088.05,1084.75 1087.00,1083.00 1085.25,1081.95 1082.80,1081.60"/>
    </edge>
    <edge id=":E5_1" function="internal">
        <lane id=":E5_1_0" index="0" speed="13.89" length="14.40" shape="1088.40,1087.20 1088.40,1072.80"/>
    </edge>
    <edge id=":E5_2" function="internal">
        <lane id=":E5_2_0" index="0" speed="8.00" length="4.07" shape="1088.40,1087.20 1088.95,1083.35 1089.04,1083.20"/>
    </edge>
    <edge id=":E5_12" function="internal">
        <lane id=":E5_12_0" index="0" speed="8.00" length="10.13" shape="1089.04,1083.20 1090.60,1080.60 1093.35,1078.95 1097.20,1078.40"/>
    </edge>
    <edge id=":E5_3" function="internal">
        <lane id=":E5_3_0" index="0" speed="6.51" length="9.03" shape="1097.20,1081.60 1094.75,1081.95 1093.00,1083.00 1091.95,1084.75 1091.60,1087.20"/>
    </edge>
    <edge id=":E5_4" function="internal">
        <lane id=":E5_4_0" index="0" speed="13.89" length="14.40" shape="1097.20,1081.60 1082.80,1081.60"/>
    </edge>
    <edge id=":E5_5" function="internal">
        <lane id=":E5_5_0" index="0" speed="8.00" length="4.07" shape="1097.20,1081.60 1093.35,1081.05 1093.20,1080.96"/>
    </edge>
    <edge id=":E5_13" function="internal">
        <lane id=":E5_13_0" index="0" speed="8.00" length="10.13" shape="1093.20,1080.96 1090.60,1079.40 1088.95,1076.65 1088.40,1072.80"/>
    </edge>
    <edge id=":E5_6" function="internal">
        <lane id=":E5_6_0" index="0" speed="6.51" length="9.03" shape="1091.60,1072.80 1091.95,1075.25 1093.00,1077.00 1094.75,1078.05 1097.20,1078.40"/>
    </edge>
    <edge id=":E5_7" function="internal">
        <lane id=":E5_7_0" index="0" speed="13.89" length="14.40" shape="1091.60,1072.80 1091.60,1087.20"/>
    </edge>
    <edge id=":E5_8" function="internal">
        <lane id=":E5_8_0" index="0" speed="8.00" length="4.07" shape="1091.60,1072.80 1091.05,1076.65 1090.96,1076.80"/>
    </edge>
    <edge id=":E5_14" function="internal">
        <lane id=":E5_14_0" index="0" speed="8.00" length="10.13" shape="1090.96,1076.80 1089.40,1079.40 1086.65,1081.05 1082.80,1081.60"/>
    </edge>
    <edge id=":E5_9" function="internal">
        <lane id=":E5_9_0" index="0" speed="6.51" length="9.03" shape="1082.80,1078.40 1085.25,1078.05 1087.00,1077.00 1088.05,1075.25 1088.40,1072.80"/>
    </edge>
    <edge id=":E5_10" function="internal">
        <lane id=":E5_10_0" index="0" speed="13.89" length="14.40" shape="1082.80,1078.40 1097.20,1078.40"/>
    </edge>
    <edge id=":E5_11" function="internal">
        <lane id=":E5_11_0" index="0" speed="8.00" length="4.07" shape="1082.80,1078.40 1086.65,1078.95 1086.80,1079.04"/>
    </edge>
    <edge id=":E5_15" function="internal">
        <lane id=":E5_15_0" index="0" speed="8.00" length="10.13" shape="1086.80,1079.04 1089.40,1080.60 1091.05,1083.35 1091.60,1087.20"/>
    </edge>

    <edge id="A0_A1" from="A0" to="A1" name="Avenue A" priority="-1">
        <lane id="A0_A1_0" index="0" speed="13.89" length="192.80" shape="1.60,-200.00 1.60,-7.20"/>
    </edge>
    <edge id="A1_A0" from="A1" to="A0" name="Avenue A" priority="-1">
        <lane id="A1_A0_0" index="0" speed="13.89" length="192.80" shape="-1.60,-7.20 -1.60,-200.00"/>
    </edge>
    <edge id="A1_A2" from="A1" to="A2" name="Avenue A" priority="-1">
        <lane id="A1_A2_0" index="0" speed="13.89" length="285.60" shape="1.60,7.20 1.60,292.80"/>
    </edge>
    <edge id="A1_B1" from="A1" to="B1" name="Street 1" priority="-1">
        <lane id="A1_B1_0" index="0" speed="13.89" length="225.60" shape="7.20,-1.60 232.80,-1.60"/>
    </edge>
    <edge id="A1_W1" from="A1" to="W1" name="Street 1" priority="-1">
        <lane id="A1_W1_0" index="0" speed="13.89" length="192.80" shape="-7.20,1.60 -200.00,1.60"/>
    </edge>
    <edge id="A2_A1" from="A2" to="A1" name="Avenue A" priority="-1">
        <lane id="A2_A1_0" index="0" speed="13.89" length="285.60" shape="-1.60,292.80 -1.60,7.20"/>
    </edge>
    <edge id="A2_A3" from="A2" to="A3" name="Avenue A" priority="-1">
        <lane id="A2_A3_0" index="0" speed="13.89" length="195.60" shape="1.60,307.20 1.60,502.80"/>
    </edge>
    <edge id="A2_B2" from="A2" to="B2" name="Street 2" priority="-1">
        <lane id="A2_B2_0" index="0" speed="13.89" length="225.60" shape="7.20,298.40 232.80,298.40"/>
    </edge>
    <edge id="A2_W2" from="A2" to="W2" name="Street 2" priority="-1">
        <lane id="A2_W2_0" index="0" speed="13.89" length="192.80" shape="-7.20,301.60 -200.00,301.60"/>
    </edge>
    <edge id="A3_A2" from="A3" to="A2" name="Avenue A" priority="-1">
        <lane id="A3_A2_0" index="0" speed="13.89" length="195.60" shape="-1.60,502.80 -1.60,307.20"/>
    </edge>
    <edge id="A3_A4" from="A3" to="A4" name="Avenue A" priority="-1">
        <lane id="A3_A4_0" index="0" speed="13.89" length="325.60" shape="1.60,517.20 1.60,842.80"/>
    </edge>
    <edge id="A3_B3" from="A3" to="B3" name="Street 3" priority="-1">
        <lane id="A3_B3_0" index="0" speed="13.89" length="225.60" shape="7.20,508.40 232.80,508.40"/>
    </edge>
    <edge id="A3_W3" from="A3" to="W3" name="Street 3" priority="-1">
        <lane id="A3_W3_0" index="0" speed="13.89" length="192.80" shape="-7.20,511.60 -200.00,511.60"/>
    </edge>
    <edge id="A4_A3" from="A4" to="A3" name="Avenue A" priority="-1">
        <lane id="A4_A3_0" index="0" speed="13.89" length="325.60" shape="-1.60,842.80 -1.60,517.20"/>
    </edge>
    <edge id="A4_A5" from="A4" to="A5" name="Avenue A" priority="-1">
        <lane id="A4_A5_0" index="0" speed="13.89" length="215.60" shape="1.60,857.20 1.60,1072.80"/>
    </edge>
    <edge id="A4_B4" from="A4" to="B4" name="Street 4" priority="-1">
        <lane id="A4_B4_0" index="0" speed="13.89" length="225.60" shape="7.20,848.40 232.80,848.40"/>
    </edge>
    <edge id="A4_W4" from="A4" to="W4" name="Street 4" priority="-1">
        <lane id="A4_W4_0" index="0" speed="13.89" length="192.80" shape="-7.20,851.60 -200.00,851.60"/>
    </edge>
    <edge id="A5_A4" from="A5" to="A4" name="Avenue A" priority="-1">
        <lane id="A5_A4_0" index="0" speed="13.89" length="215.60" shape="-1.60,1072.80 -1.60,857.20"/>
    </edge>
    <edge id="A5_A6" from="A5" to="A6" name="Avenue A" priority="-1">
        <lane id="A5_A6_0" index="0" speed="13.89" length="192.80" shape="1.60,1087.20 1.60,1280.00"/>
    </edge>
    <edge id="A5_B5" from="A5" to="B5" name="Street 5" priority="-1">
        <lane id="A5_B5_0" index="0" speed="13.89" length="225.60" shape="7.20,1078.40 232.80,1078.40"/>
    </edge>
    <edge id="A5_W5" from="A5" to="W5" name="Street 5" priority="-1">
        <lane id="A5_W5_0" index="0" speed="13.89" length="192.80" shape="-7.20,1081.60 -200.00,1081.60"/>
    </edge>
    <edge id="A6_A5" from="A6" to="A5" name="Avenue A" priority="-1">
        <lane id="A6_A5_0" index="0" speed="13.89" length="192.80" shape="-1.60,1280.00 -1.60,1087.20"/>
    </edge>
    <edge id="B0_B1" from="B0" to="B1" name="Avenue B" priority="-1">
        <lane id="B0_B1_0" index="0" speed="13.89" length="192.80" shape="241.60,-200.00 241.60,-7.20"/>
    </edge>
    <edge id="B1_A1" from="B1" to="A1" name="Street 1" priority="-1">
        <lane id="B1_A1_0" index="0" speed="13.89" length="225.60" shape="232.80,1.60 7.20,1.60"/>
    </edge>
    <edge id="B1_B0" from="B1" to="B0" name="Avenue B" priority="-1">
        <lane id="B1_B0_0" index="0" speed="13.89" length="192.80" shape="238.40,-7.20 238.40,-200.00"/>
    </edge>
    <edge id="B1_B2" from="B1" to="B2" name="Avenue B" priority="-1">
        <lane id="B1_B2_0" index="0" speed="13.89" length="285.60" shape="241.60,7.20 241.60,292.80"/>
    </edge>
    <edge id="B1_C1" from="B1" to="C1" name="Street 1" priority="-1">
        <lane id="B1_C1_0" index="0" speed="13.89" length="305.60" shape="247.20,-1.60 552.80,-1.60"/>
    </edge>
    <edge id="B2_A2" from="B2" to="A2" name="Street 2" priority="-1">
        <lane id="B2_A2_0" index="0" speed="13.89" length="225.60" shape="232.80,301.60 7.20,301.60"/>
    </edge>
    <edge id="B2_B1" from="B2" to="B1" name="Avenue B" priority="-1">
        <lane id="B2_B1_0" index="0" speed="13.89" length="285.60" shape="238.40,292.80 238.40,7.20"/>
    </edge>
    <edge id="B2_B3" from="B2" to="B3" name="Avenue B" priority="-1">
        <lane id="B2_B3_0" index="0" speed="13.89" length="195.60" shape="241.60,307.20 241.60,502.80"/>
    </edge>
    <edge id="B2_C2" from="B2" to="C2" name="Street 2" priority="-1">
        <lane id="B2_C2_0" index="0" speed="13.89" length="305.60" shape="247.20,298.40 552.80,298.40"/>
    </edge>
    <edge id="B3_A3" from="B3" to="A3" name="Street 3" priority="-1">
        <lane id="B3_A3_0" index="0" speed="13.89" length="225.60" shape="232.80,511.60 7.20,511.60"/>
    </edge>
    <edge id="B3_B2" from="B3" to="B2" name="Avenue B" priority="-1">
        <lane id="B3_B2_0" index="0" speed="13.89" length="195.60" shape="238.40,502.80 238.40,307.20"/>
    </edge>
    <edge id="B3_B4" from="B3" to="B4" name="Avenue B" priority="-1">
        <lane id="B3_B4_0" index="0" speed="13.89" length="325.60" shape="241.60,517.20 241.60,842.80"/>
    </edge>
    <edge id="B3_C3" from="B3" to="C3" name="Street 3" priority="-1">
        <lane id="B3_C3_0" index="0" speed="13.89" length="305.60" shape="247.20,508.40 552.80,508.40"/>
    </edge>
    <edge id="B4_A4" from="B4" to="A4" name="Street 4" priority="-1">
        <lane id="B4_A4_0" index="0" speed="13.89" length="225.60" shape="232.80,851.60 7.20,851.60"/>
    </edge>
    <edge id="B4_B3" from="B4" to="B3" name="Avenue B" priority="-1">
        <lane id="B4_B3_0" index="0" speed="13.89" length="325.60" shape="238.40,842.80 238.40,517.20"/>
    </edge>
    <edge id="B4_B5" from="B4" to="B5" name="Avenue B" priority="-1">
        <lane id="B4_B5_0" index="0" speed="13.89" length="215.60" shape="241.60,857.20 241.60,1072.80"/>
    </edge>
    <edge id="B4_C4" from="B4" to="C4" name="Street 4" priority="-1">
        <lane id="B4_C4_0" index="0" speed="13.89" length="305.60" shape="247.20,848.40 552.80,848.40"/>
    </edge>
    <edge id="B5_A5" from="B5" to="A5" name="Street 5" priority="-1">
        <lane id="B5_A5_0" index="0" speed="13.89" length="225.60" shape="232.80,1081.60 7.20,1081.60"/>
    </edge>
    <edge id="B5_B4" from="B5" to="B4" name="Avenue B" priority="-1">
        <lane id="B5_B4_0" index="0" speed="13.89" length="215.60" shape="238.40,1072.80 238.40,857.20"/>
    </edge>
    <edge id="B5_B6" from="B5" to="B6" name="Avenue B" priority="-1">
        <lane id="B5_B6_0" index="0" speed="13.89" length="192.80" shape="241.60,1087.20 241.60,1280.00"/>
    </edge>
    <edge id="B5_C5" from="B5" to="C5" name="Street 5" priority="-1">
        <lane id="B5_C5_0" index="0" speed="13.89" length="305.60" shape="247.20,1078.40 552.80,1078.40"/>
    </edge>
    <edge id="B6_B5" from="B6" to="B5" name="Avenue B" priority="-1">
        <lane id="B6_B5_0" index="0" speed="13.89" length="192.80" shape="238.40,1280.00 238.40,1087.20"/>
    </edge>
    <edge id="C0_C1" from="C0" to="C1" name="Avenue C" priority="-1">
        <lane id="C0_C1_0" index="0" speed="13.89" length="192.80" shape="561.60,-200.00 561.60,-7.20"/>
    </edge>
    <edge id="C1_B1" from="C1" to="B1" name="Street 1" priority="-1">
        <lane id="C1_B1_0" index="0" speed="13.89" length="305.60" shape="552.80,1.60 247.20,1.60"/>
    </edge>
    <edge id="C1_C0" from="C1" to="C0" name="Avenue C" priority="-1">
        <lane id="C1_C0_0" index="0" speed="13.89" length="192.80" shape="558.40,-7.20 558.40,-200.00"/>
    </edge>
    <edge id="C1_C2" from="C1" to="C2" name="Avenue C" priority="-1">
        <lane id="C1_C2_0" index="0" speed="13.89" length="285.60" shape="561.60,7.20 561.60,292.80"/>
    </edge>
    <edge id="C1_D1" from="C1" to="D1" name="Street 1" priority="-1">
        <lane id="C1_D1_0" index="0" speed="13.89" length="185.60" shape="567.20,-1.60 752.80,-1.60"/>
    </edge>
    <edge id="C2_B2" from="C2" to="B2" name="Street 2" priority="-1">
        <lane id="C2_B2_0" index="0" speed="13.89" length="305.60" shape="552.80,301.60 247.20,301.60"/>
    </edge>
    <edge id="C2_C1" from="C2" to="C1" name="Avenue C" priority="-1">
        <lane id="C2_C1_0" index="0" speed="13.89" length="285.60" shape="558.40,292.80 558.40,7.20"/>
    </edge>
    <edge id="C2_C3" from="C2" to="C3" name="Avenue C" priority="-1">
        <lane id="C2_C3_0" index="0" speed="13.89" length="195.60" shape="561.60,307.20 561.60,502.80"/>
    </edge>
    <edge id="C2_D2" from="C2" to="D2" name="Street 2" priority="-1">
        <lane id="C2_D2_0" index="0" speed="13.89" length="185.60" shape="567.20,298.40 752.80,298.40"/>
    </edge>
    <edge id="C3_B3" from="C3" to="B3" name="Street 3" priority="-1">
        <lane id="C3_B3_0" index="0" speed="13.89" length="305.60" shape="552.80,511.60 247.20,511.60"/>
    </edge>
    <edge id="C3_C2" from="C3" to="C2" name="Avenue C" priority="-1">
        <lane id="C3_C2_0" index="0" speed="13.89" length="195.60" shape="558.40,502.80 558.40,307.20"/>
    </edge>
    <edge id="C3_C4" from="C3" to="C4" name="Avenue C" priority="-1">
        <lane id="C3_C4_0" index="0" speed="13.89" length="325.60" shape="561.60,517.20 561.60,842.80"/>
    </edge>
    <edge id="C3_D3" from="C3" to="D3" name="Street 3" priority="-1">
        <lane id="C3_D3_0" index="0" speed="13.89" length="185.60" shape="567.20,508.40 752.80,508.40"/>
    </edge>
    <edge id="C4_B4" from="C4" to="B4" name="Street 4" priority="-1">
        <lane id="C4_B4_0" index="0" speed="13.89" length="305.60" shape="552.80,851.60 247.20,851.60"/>
    </edge>
    <edge id="C4_C3" from="C4" to="C3" name="Avenue C" priority="-1">
        <lane id="C4_C3_0" index="0" speed="13.89" length="325.60" shape="558.40,842.80 558.40,517.20"/>
    </edge>
    <edge id="C4_C5" from="C4" to="C5" name="Avenue C" priority="-1">
        <lane id="C4_C5_0" index="0" speed="13.89" length="215.60" shape="561.60,857.20 561.60,1072.80"/>
    </edge>
    <edge id="C4_D4" from="C4" to="D4" name="Street 4" priority="-1">
        <lane id="C4_D4_0" index="0" speed="13.89" length="185.60" shape="567.20,848.40 752.80,848.40"/>
    </edge>
    <edge id="C5_B5" from="C5" to="B5" name="Street 5" priority="-1">
        <lane id="C5_B5_0" index="0" speed="13.89" length="305.60" shape="552.80,1081.60 247.20,1081.60"/>
    </edge>
    <edge id="C5_C4" from="C5" to="C4" name="Avenue C" priority="-1">
        <lane id="C5_C4_0" index="0" speed="13.89" length="215.60" shape="558.40,1072.80 558.40,857.20"/>
    </edge>
    <edge id="C5_C6" from="C5" to="C6" name="Avenue C" priority="-1">
        <lane id="C5_C6_0" index="0" speed="13.89" length="192.80" shape="561.60,1087.20 561.60,1280.00"/>
    </edge>
    <edge id="C5_D5" from="C5" to="D5" name="Street 5" priority="-1">
        <lane id="C5_D5_0" index="0" speed="13.89" length="185.60" shape="567.20,1078.40 752.80,1078.40"/>
    </edge>
    <edge id="C6_C5" from="C6" to="C5" name="Avenue C" priority="-1">
        <lane id="C6_C5_0" index="0" speed="13.89" length="192.80" shape="558.40,1280.00 558.40,1087.20"/>
    </edge>
    <edge id="D0_D1" from="D0" to="D1" name="Avenue D" priority="-1">
        <lane id="D0_D1_0" index="0" speed="13.89" length="192.80" shape="761.60,-200.00 761.60,-7.20"/>
    </edge>
    <edge id="D1_C1" from="D1" to="C1" name="Street 1" priority="-1">
        <lane id="D1_C1_0" index="0" speed="13.89" length="185.60" shape="752.80,1.60 567.20,1.60"/>
    </edge>
    <edge id="D1_D0" from="D1" to="D0" name="Avenue D" priority="-1">
        <lane id="D1_D0_0" index="0" speed="13.89" length="192.80" shape="758.40,-7.20 758.40,-200.00"/>
    </edge>
    <edge id="D1_D2" from="D1" to="D2" name="Avenue D" priority="-1">
        <lane id="D1_D2_0" index="0" speed="13.89" length="285.60" shape="761.60,7.20 761.60,292.80"/>
    </edge>
    <edge id="D1_E1" from="D1" to="E1" name="Street 1" priority="-1">
        <lane id="D1_E1_0" index="0" speed="13.89" length="315.60" shape="767.20,-1.60 1082.80,-1.60"/>
    </edge>
    <edge id="D2_C2" from="D2" to="C2" name="Street 2" priority="-1">
        <lane id="D2_C2_0" index="0" speed="13.89" length="185.60" shape="752.80,301.60 567.20,301.60"/>
    </edge>
    <edge id="D2_D1" from="D2" to="D1" name="Avenue D" priority="-1">
        <lane id="D2_D1_0" index="0" speed="13.89" length="285.60" shape="758.40,292.80 758.40,7.20"/>
    </edge>
    <edge id="D2_D3" from="D2" to="D3" name="Avenue D" priority="-1">
        <lane id="D2_D3_0" index="0" speed="13.89" length="195.60" shape="761.60,307.20 761.60,502.80"/>
    </edge>
    <edge id="D2_E2" from="D2" to="E2" name="Street 2" priority="-1">
        <lane id="D2_E2_0" index="0" speed="13.89" length="315.60" shape="767.20,298.40 1082.80,298.40"/>
    </edge>
    <edge id="D3_C3" from="D3" to="C3" name="Street 3" priority="-1">
        <lane id="D3_C3_0" index="0" speed="13.89" length="185.60" shape="752.80,511.60 567.20,511.60"/>
    </edge>
    <edge id="D3_D2" from="D3" to="D2" name="Avenue D" priority="-1">
        <lane id="D3_D2_0" index="0" speed="13.89" length="195.60" shape="758.40,502.80 758.40,307.20"/>
    </edge>
    <edge id="D3_D4" from="D3" to="D4" name="Avenue D" priority="-1">
        <lane id="D3_D4_0" index="0" speed="13.89" length="325.60" shape="761.60,517.20 761.60,842.80"/>
    </edge>
    <edge id="D3_E3" from="D3" to="E3" name="Street 3" priority="-1">
        <lane id="D3_E3_0" index="0" speed="13.89" length="315.60" shape="767.20,508.40 1082.80,508.40"/>
    </edge>
    <edge id="D4_C4" from="D4" to="C4" name="Street 4" priority="-1">
        <lane id="D4_C4_0" index="0" speed="13.89" length="185.60" shape="752.80,851.60 567.20,851.60"/>
    </edge>
    <edge id="D4_D3" from="D4" to="D3" name="Avenue D" priority="-1">
        <lane id="D4_D3_0" index="0" speed="13.89" length="325.60" shape="758.40,842.80 758.40,517.20"/>
    </edge>
    <edge id="D4_D5" from="D4" to="D5" name="Avenue D" priority="-1">
        <lane id="D4_D5_0" index="0" speed="13.89" length="215.60" shape="761.60,857.20 761.60,1072.80"/>
    </edge>
    <edge id="D4_E4" from="D4" to="E4" name="Street 4" priority="-1">
        <lane id="D4_E4_0" index="0" speed="13.89" length="315.60" shape="767.20,848.40 1082.80,848.40"/>
    </edge>
    <edge id="D5_C5" from="D5" to="C5" name="Street 5" priority="-1">
        <lane id="D5_C5_0" index="0" speed="13.89" length="185.60" shape="752.80,1081.60 567.20,1081.60"/>
    </edge>
    <edge id="D5_D4" from="D5" to="D4" name="Avenue D" priority="-1">
        <lane id="D5_D4_0" index="0" speed="13.89" length="215.60" shape="758.40,1072.80 758.40,857.20"/>
    </edge>
    <edge id="D5_D6" from="D5" to="D6" name="Avenue D" priority="-1">
        <lane id="D5_D6_0" index="0" speed="13.89" length="192.80" shape="761.60,1087.20 761.60,1280.00"/>
    </edge>
    <edge id="D5_E5" from="D5" to="E5" name="Street 5" priority="-1">
        <lane id="D5_E5_0" index="0" speed="13.89" length="315.60" shape="767.20,1078.40 1082.80,1078.40"/>
    </edge>
    <edge id="D6_D5" from="D6" to="D5" name="Avenue D" priority="-1">
        <lane id="D6_D5_0" index="0" speed="13.89" length="192.80" shape="758.40,1280.00 758.40,1087.20"/>
    </edge>
    <edge id="E0_E1" from="E0" to="E1" name="Avenue E" priority="-1">
        <lane id="E0_E1_0" index="0" speed="13.89" length="192.80" shape="1091.60,-200.00 1091.60,-7.20"/>
    </edge>
    <edge id="E1_D1" from="E1" to="D1" name="Street 1" priority="-1">
        <lane id="E1_D1_0" index="0" speed="13.89" length="315.60" shape="1082.80,1.60 767.20,1.60"/>
    </edge>
    <edge id="E1_E0" from="E1" to="E0" name="Avenue E" priority="-1">
        <lane id="E1_E0_0" index="0" speed="13.89" length="192.80" shape="1088.40,-7.20 1088.40,-200.00"/>
    </edge>
    <edge id="E1_E2" from="E1" to="E2" name="Avenue E" priority="-1">
        <lane id="E1_E2_0" index="0" speed="13.89" length="285.60" shape="1091.60,7.20 1091.60,292.80"/>
    </edge>
    <edge id="E1_Z1" from="E1" to="Z1" name="Street 1" priority="-1">
        <lane id="E1_Z1_0" index="0" speed="13.89" length="192.80" shape="1097.20,-1.60 1290.00,-1.60"/>
    </edge>
    <edge id="E2_D2" from="E2" to="D2" name="Street 2" priority="-1">
        <lane id="E2_D2_0" index="0" speed="13.89" length="315.60" shape="1082.80,301.60 767.20,301.60"/>
    </edge>
    <edge id="E2_E1" from="E2" to="E1" name="Avenue E" priority="-1">
        <lane id="E2_E1_0" index="0" speed="13.89" length="285.60" shape="1088.40,292.80 1088.40,7.20"/>
    </edge>
    <edge id="E2_E3" from="E2" to="E3" name="Avenue E" priority="-1">
        <lane id="E2_E3_0" index="0" speed="13.89" length="195.60" shape="1091.60,307.20 1091.60,502.80"/>
    </edge>
    <edge id="E2_Z2" from="E2" to="Z2" name="Street 2" priority="-1">
        <lane id="E2_Z2_0" index="0" speed="13.89" length="192.80" shape="1097.20,298.40 1290.00,298.40"/>
    </edge>
    <edge id="E3_D3" from="E3" to="D3" name="Street 3" priority="-1">
        <lane id="E3_D3_0" index="0" speed="13.89" length="315.60" shape="1082.80,511.60 767.20,511.60"/>
    </edge>
    <edge id="E3_E2" from="E3" to="E2" name="Avenue E" priority="-1">
        <lane id="E3_E2_0" index="0" speed="13.89" length="195.60" shape="1088.40,502.80 1088.40,307.20"/>
    </edge>
    <edge id="E3_E4" from="E3" to="E4" name="Avenue E" priority="-1">
        <lane id="E3_E4_0" index="0" speed="13.89" length="325.60" shape="1091.60,517.20 1091.60,842.80"/>
    </edge>
    <edge id="E3_Z3" from="E3" to="Z3" name="Street 3" priority="-1">
        <lane id="E3_Z3_0" index="0" speed="13.89" length="192.80" shape="1097.20,508.40 1290.00,508.40"/>
    </edge>
    <edge id="E4_D4" from="E4" to="D4" name="Street 4" priority="-1">
        <lane id="E4_D4_0" index="0" speed="13.89" length="315.60" shape="1082.80,851.60 767.20,851.60"/>
    </edge>
    <edge id="E4_E3" from="E4" to="E3" name="Avenue E" priority="-1">
        <lane id="E4_E3_0" index="0" speed="13.89" length="325.60" shape="1088.40,842.80 1088.40,517.20"/>
    </edge>
    <edge id="E4_E5" from="E4" to="E5" name="Avenue E" priority="-1">
        <lane id="E4_E5_0" index="0" speed="13.89" length="215.60" shape="1091.60,857.20 1091.60,1072.80"/>
    </edge>
    <edge id="E4_Z4" from="E4" to="Z4" name="Street 4" priority="-1">
        <lane id="E4_Z4_0" index="0" speed="13.89" length="192.80" shape="1097.20,848.40 1290.00,848.40"/>
    </edge>
    <edge id="E5_D5" from="E5" to="D5" name="Street 5" priority="-1">
        <lane id="E5_D5_0" index="0" speed="13.89" length="315.60" shape="1082.80,1081.60 767.20,1081.60"/>
    </edge>
    <edge id="E5_E4" from="E5" to="E4" name="Avenue E" priority="-1">
        <lane id="E5_E4_0" index="0" speed="13.89" length="215.60" shape="1088.40,1072.80 1088.40,857.20"/>
    </edge>
    <edge id="E5_E6" from="E5" to="E6" name="Avenue E" priority="-1">
        <lane id="E5_E6_0" index="0" speed="13.89" length="192.80" shape="1091.60,1087.20 1091.60,1280.00"/>
    </edge>
    <edge id="E5_Z5" from="E5" to="Z5" name="Street 5" priority="-1">
        <lane id="E5_Z5_0" index="0" speed="13.89" length="192.80" shape="1097.20,1078.40 1290.00,1078.40"/>
    </edge>
    <edge id="E6_E5" from="E6" to="E5" name="Avenue E" priority="-1">
        <lane id="E6_E5_0" index="0" speed="13.89" length="192.80" shape="1088.40,1280.00 1088.40,1087.20"/>
    </edge>
    <edge id="W1_A1" from="W1" to="A1" name="Street 1" priority="-1">
        <lane id="W1_A1_0" index="0" speed="13.89" length="192.80" shape="-200.00,-1.60 -7.20,-1.60"/>
    </edge>
    <edge id="W2_A2" from="W2" to="A2" name="Street 2" priority="-1">
        <lane id="W2_A2_0" index="0" speed="13.89" length="192.80" shape="-200.00,298.40 -7.20,298.40"/>
    </edge>
    <edge id="W3_A3" from="W3" to="A3" name="Street 3" priority="-1">
        <lane id="W3_A3_0" index="0" speed="13.89" length="192.80" shape="-200.00,508.40 -7.20,508.40"/>
    </edge>
    <edge id="W4_A4" from="W4" to="A4" name="Street 4" priority="-1">
        <lane id="W4_A4_0" index="0" speed="13.89" length="192.80" shape="-200.00,848.40 -7.20,848.40"/>
    </edge>
    <edge id="W5_A5" from="W5" to="A5" name="Street 5" priority="-1">
        <lane id="W5_A5_0" index="0" speed="13.89" length="192.80" shape="-200.00,1078.40 -7.20,1078.40"/>
    </edge>
    <edge id="Z1_E1" from="Z1" to="E1" name="Street 1" priority="-1">
        <lane id="Z1_E1_0" index="0" speed="13.89" length="192.80" shape="1290.00,1.60 1097.20,1.60"/>
    </edge>
    <edge id="Z2_E2" from="Z2" to="E2" name="Street 2" priority="-1">
        <lane id="Z2_E2_0" index="0" speed="13.89" length="192.80" shape="1290.00,301.60 1097.20,301.60"/>
    </edge>
    <edge id="Z3_E3" from="Z3" to="E3" name="Street 3" priority="-1">
        <lane id="Z3_E3_0" index="0" speed="13.89" length="192.80" shape="1290.00,511.60 1097.20,511.60"/>
    </edge>
    <edge id="Z4_E4" from="Z4" to="E4" name="Street 4" priority="-1">
        <lane id="Z4_E4_0" index="0" speed="13.89" length="192.80" shape="1290.00,851.60 1097.20,851.60"/>
    </edge>
    <edge id="Z5_E5" from="Z5" to="E5" name="Street 5" priority="-1">
        <lane id="Z5_E5_0" index="0" speed="13.89" length="192.80" shape="1290.00,1081.60 1097.20,1081.60"/>
    </edge>

    <tlLogic id="A1" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="A2" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="A3" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="A4" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="A5" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B1" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B2" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B3" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B4" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="B5" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C1" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C2" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C3" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C4" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="C5" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D1" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D2" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D3" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D4" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="D5" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E1" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E2" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E3" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E4" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>
    <tlLogic id="E5" type="static" programID="0" offset="0">
        <phase duration="32" state="GGgrrrGGgrrr"/>
        <phase duration="3"  state="yyyrrryyyrrr"/>
        <phase duration="32" state="rrrGGgrrrGGg"/>
        <phase duration="3"  state="rrryyyrrryyy"/>
    </tlLogic>

    <junction id="A0" type="dead_end" x="0.00" y="-200.00" incLanes="A1_A0_0" intLanes="" shape="0.00,-200.00 -3.20,-200.00 0.00,-200.00"/>
    <junction id="A1" type="traffic_light" x="0.00" y="0.00" incLanes="A2_A1_0 B1_A1_0 A0_A1_0 W1_A1_0" intLanes=":A1_0_0 :A1_1_0 :A1_12_0 :A1_3_0 :A1_4_0 :A1_13_0 :A1_6_0 :A1_7_0 :A1_14_0 :A1_9_0 :A1_10_0 :A1_15_0" shape="-3.20,7.20 3.20,7.20 3.64,4.98 4.20,4.20 4.98,3.64 5.98,3.31 7.20,3.20 7.20,-3.20 4.98,-3.64 4.20,-4.20 3.64,-4.98 3.31,-5.98 3.20,-7.20 -3.20,-7.20 -3.64,-4.98 -4.20,-4.20 -4.98,-3.64 -5.98,-3.31 -7.20,-3.20 -7.20,3.20 -4.98,3.64 -4.20,4.20 -3.64,4.98 -3.31,5.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="A2" type="traffic_light" x="0.00" y="300.00" incLanes="A3_A2_0 B2_A2_0 A1_A2_0 W2_A2_0" intLanes=":A2_0_0 :A2_1_0 :A2_12_0 :A2_3_0 :A2_4_0 :A2_13_0 :A2_6_0 :A2_7_0 :A2_14_0 :A2_9_0 :A2_10_0 :A2_15_0" shape="-3.20,307.20 3.20,307.20 3.64,304.98 4.20,304.20 4.98,303.64 5.98,303.31 7.20,303.20 7.20,296.80 4.98,296.36 4.20,295.80 3.64,295.02 3.31,294.02 3.20,292.80 -3.20,292.80 -3.64,295.02 -4.20,295.80 -4.98,296.36 -5.98,296.69 -7.20,296.80 -7.20,303.20 -4.98,303.64 -4.20,304.20 -3.64,304.98 -3.31,305.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="A3" type="traffic_light" x="0.00" y="510.00" incLanes="A4_A3_0 B3_A3_0 A2_A3_0 W3_A3_0" intLanes=":A3_0_0 :A3_1_0 :A3_12_0 :A3_3_0 :A3_4_0 :A3_13_0 :A3_6_0 :A3_7_0 :A3_14_0 :A3_9_0 :A3_10_0 :A3_15_0" shape="-3.20,517.20 3.20,517.20 3.64,514.98 4.20,514.20 4.98,513.64 5.98,513.31 7.20,513.20 7.20,506.80 4.98,506.36 4.20,505.80 3.64,505.02 3.31,504.02 3.20,502.80 -3.20,502.80 -3.64,505.02 -4.20,505.80 -4.98,506.36 -5.98,506.69 -7.20,506.80 -7.20,513.20 -4.98,513.64 -4.20,514.20 -3.64,514.98 -3.31,515.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="A4" type="traffic_light" x="0.00" y="850.00" incLanes="A5_A4_0 B4_A4_0 A3_A4_0 W4_A4_0" intLanes=":A4_0_0 :A4_1_0 :A4_12_0 :A4_3_0 :A4_4_0 :A4_13_0 :A4_6_0 :A4_7_0 :A4_14_0 :A4_9_0 :A4_10_0 :A4_15_0" shape="-3.20,857.20 3.20,857.20 3.64,854.98 4.20,854.20 4.98,853.64 5.98,853.31 7.20,853.20 7.20,846.80 4.98,846.36 4.20,845.80 3.64,845.02 3.31,844.02 3.20,842.80 -3.20,842.80 -3.64,845.02 -4.20,845.80 -4.98,846.36 -5.98,846.69 -7.20,846.80 -7.20,853.20 -4.98,853.64 -4.20,854.20 -3.64,854.98 -3.31,855.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="A5" type="traffic_light" x="0.00" y="1080.00" incLanes="A6_A5_0 B5_A5_0 A4_A5_0 W5_A5_0" intLanes=":A5_0_0 :A5_1_0 :A5_12_0 :A5_3_0 :A5_4_0 :A5_13_0 :A5_6_0 :A5_7_0 :A5_14_0 :A5_9_0 :A5_10_0 :A5_15_0" shape="-3.20,1087.20 3.20,1087.20 3.64,1084.98 4.20,1084.20 4.98,1083.64 5.98,1083.31 7.20,1083.20 7.20,1076.80 4.98,1076.36 4.20,1075.80 3.64,1075.02 3.31,1074.02 3.20,1072.80 -3.20,1072.80 -3.64,1075.02 -4.20,1075.80 -4.98,1076.36 -5.98,1076.69 -7.20,1076.80 -7.20,1083.20 -4.98,1083.64 -4.20,1084.20 -3.64,1084.98 -3.31,1085.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="111110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110011110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="A6" type="dead_end" x="0.00" y="1280.00" incLanes="A5_A6_0" intLanes="" shape="0.00,1280.00 3.20,1280.00 0.00,1280.00"/>
    <junction id="B0" type="dead_end" x="240.00" y="-200.00" incLanes="B1_B0_0" intLanes="" shape="240.00,-200.00 236.80,-200.00 240.00,-200.00"/>
    <junction id="B1" type="traffic_light" x="240.00" y="0.00" incLanes="B2_B1_0 C1_B1_0 B0_B1_0 A1_B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_12_0 :B1_3_0 :B1_4_0 :B1_13_0 :B1_6_0 :B1_7_0 :B1_14_0 :B1_9_0 :B1_10_0 :B1_15_0" shape="236.80,7.20 243.20,7.20 243.64,4.98 244.20,4.20 244.98,3.64 245.98,3.31 247.20,3.20 247.20,-3.20 244.98,-3.64 244.20,-4.20 243.64,-4.98 243.31,-5.98 243.20,-7.20 236.80,-7.20 236.36,-4.98 235.80,-4.20 235.02,-3.64 234.02,-3.31 232.80,-3.20 232.80,3.20 235.02,3.64 235.80,4.20 236.36,4.98 236.69,5.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B2" type="traffic_light" x="240.00" y="300.00" incLanes="B3_B2_0 C2_B2_0 B1_B2_0 A2_B2_0" intLanes=":B2_0_0 :B2_1_0 :B2_12_0 :B2_3_0 :B2_4_0 :B2_13_0 :B2_6_0 :B2_7_0 :B2_14_0 :B2_9_0 :B2_10_0 :B2_15_0" shape="236.80,307.20 243.20,307.20 243.64,304.98 244.20,304.20 244.98,303.64 245.98,303.31 247.20,303.20 247.20,296.80 244.98,296.36 244.20,295.80 243.64,295.02 243.31,294.02 243.20,292.80 236.80,292.80 236.36,295.02 235.80,295.80 235.02,296.36 234.02,296.69 232.80,296.80 232.80,303.20 235.02,303.64 235.80,304.20 236.36,304.98 236.69,305.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B3" type="traffic_light" x="240.00" y="510.00" incLanes="B4_B3_0 C3_B3_0 B2_B3_0 A3_B3_0" intLanes=":B3_0_0 :B3_1_0 :B3_12_0 :B3_3_0 :B3_4_0 :B3_13_0 :B3_6_0 :B3_7_0 :B3_14_0 :B3_9_0 :B3_10_0 :B3_15_0" shape="236.80,517.20 243.20,517.20 243.64,514.98 244.20,514.20 244.98,513.64 245.98,513.31 247.20,513.20 247.20,506.80 244.98,506.36 244.20,505.80 243.64,505.02 243.31,504.02 243.20,502.80 236.80,502.80 236.36,505.02 235.80,505.80 235.02,506.36 234.02,506.69 232.80,506.80 232.80,513.20 235.02,513.64 235.80,514.20 236.36,514.98 236.69,515.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B4" type="traffic_light" x="240.00" y="850.00" incLanes="B5_B4_0 C4_B4_0 B3_B4_0 A4_B4_0" intLanes=":B4_0_0 :B4_1_0 :B4_12_0 :B4_3_0 :B4_4_0 :B4_13_0 :B4_6_0 :B4_7_0 :B4_14_0 :B4_9_0 :B4_10_0 :B4_15_0" shape="236.80,857.20 243.20,857.20 243.64,854.98 244.20,854.20 244.98,853.64 245.98,853.31 247.20,853.20 247.20,846.80 244.98,846.36 244.20,845.80 243.64,845.02 243.31,844.02 243.20,842.80 236.80,842.80 236.36,845.02 235.80,845.80 235.02,846.36 234.02,846.69 232.80,846.80 232.80,853.20 235.02,853.64 235.80,854.20 236.36,854.98 236.69,855.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B5" type="traffic_light" x="240.00" y="1080.00" incLanes="B6_B5_0 C5_B5_0 B4_B5_0 A5_B5_0" intLanes=":B5_0_0 :B5_1_0 :B5_12_0 :B5_3_0 :B5_4_0 :B5_13_0 :B5_6_0 :B5_7_0 :B5_14_0 :B5_9_0 :B5_10_0 :B5_15_0" shape="236.80,1087.20 243.20,1087.20 243.64,1084.98 244.20,1084.20 244.98,1083.64 245.98,1083.31 247.20,1083.20 247.20,1076.80 244.98,1076.36 244.20,1075.80 243.64,1075.02 243.31,1074.02 243.20,1072.80 236.80,1072.80 236.36,1075.02 235.80,1075.80 235.02,1076.36 234.02,1076.69 232.80,1076.80 232.80,1083.20 235.02,1083.64 235.80,1084.20 236.36,1084.98 236.69,1085.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="B6" type="dead_end" x="240.00" y="1280.00" incLanes="B5_B6_0" intLanes="" shape="240.00,1280.00 243.20,1280.00 240.00,1280.00"/>
    <junction id="C0" type="dead_end" x="560.00" y="-200.00" incLanes="C1_C0_0" intLanes="" shape="560.00,-200.00 556.80,-200.00 560.00,-200.00"/>
    <junction id="C1" type="traffic_light" x="560.00" y="0.00" incLanes="C2_C1_0 D1_C1_0 C0_C1_0 B1_C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_12_0 :C1_3_0 :C1_4_0 :C1_13_0 :C1_6_0 :C1_7_0 :C1_14_0 :C1_9_0 :C1_10_0 :C1_15_0" shape="556.80,7.20 563.20,7.20 563.64,4.98 564.20,4.20 564.98,3.64 565.98,3.31 567.20,3.20 567.20,-3.20 564.98,-3.64 564.20,-4.20 563.64,-4.98 563.31,-5.98 563.20,-7.20 556.80,-7.20 556.36,-4.98 555.80,-4.20 555.02,-3.64 554.02,-3.31 552.80,-3.20 552.80,3.20 555.02,3.64 555.80,4.20 556.36,4.98 556.69,5.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C2" type="traffic_light" x="560.00" y="300.00" incLanes="C3_C2_0 D2_C2_0 C1_C2_0 B2_C2_0" intLanes=":C2_0_0 :C2_1_0 :C2_12_0 :C2_3_0 :C2_4_0 :C2_13_0 :C2_6_0 :C2_7_0 :C2_14_0 :C2_9_0 :C2_10_0 :C2_15_0" shape="556.80,307.20 563.20,307.20 563.64,304.98 564.20,304.20 564.98,303.64 565.98,303.31 567.20,303.20 567.20,296.80 564.98,296.36 564.20,295.80 563.64,295.02 563.31,294.02 563.20,292.80 556.80,292.80 556.36,295.02 555.80,295.80 555.02,296.36 554.02,296.69 552.80,296.80 552.80,303.20 555.02,303.64 555.80,304.20 556.36,304.98 556.69,305.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C3" type="traffic_light" x="560.00" y="510.00" incLanes="C4_C3_0 D3_C3_0 C2_C3_0 B3_C3_0" intLanes=":C3_0_0 :C3_1_0 :C3_12_0 :C3_3_0 :C3_4_0 :C3_13_0 :C3_6_0 :C3_7_0 :C3_14_0 :C3_9_0 :C3_10_0 :C3_15_0" shape="556.80,517.20 563.20,517.20 563.64,514.98 564.20,514.20 564.98,513.64 565.98,513.31 567.20,513.20 567.20,506.80 564.98,506.36 564.20,505.80 563.64,505.02 563.31,504.02 563.20,502.80 556.80,502.80 556.36,505.02 555.80,505.80 555.02,506.36 554.02,506.69 552.80,506.80 552.80,513.20 555.02,513.64 555.80,514.20 556.36,514.98 556.69,515.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C4" type="traffic_light" x="560.00" y="850.00" incLanes="C5_C4_0 D4_C4_0 C3_C4_0 B4_C4_0" intLanes=":C4_0_0 :C4_1_0 :C4_12_0 :C4_3_0 :C4_4_0 :C4_13_0 :C4_6_0 :C4_7_0 :C4_14_0 :C4_9_0 :C4_10_0 :C4_15_0" shape="556.80,857.20 563.20,857.20 563.64,854.98 564.20,854.20 564.98,853.64 565.98,853.31 567.20,853.20 567.20,846.80 564.98,846.36 564.20,845.80 563.64,845.02 563.31,844.02 563.20,842.80 556.80,842.80 556.36,845.02 555.80,845.80 555.02,846.36 554.02,846.69 552.80,846.80 552.80,853.20 555.02,853.64 555.80,854.20 556.36,854.98 556.69,855.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C5" type="traffic_light" x="560.00" y="1080.00" incLanes="C6_C5_0 D5_C5_0 C4_C5_0 B5_C5_0" intLanes=":C5_0_0 :C5_1_0 :C5_12_0 :C5_3_0 :C5_4_0 :C5_13_0 :C5_6_0 :C5_7_0 :C5_14_0 :C5_9_0 :C5_10_0 :C5_15_0" shape="556.80,1087.20 563.20,1087.20 563.64,1084.98 564.20,1084.20 564.98,1083.64 565.98,1083.31 567.20,1083.20 567.20,1076.80 564.98,1076.36 564.20,1075.80 563.64,1075.02 563.31,1074.02 563.20,1072.80 556.80,1072.80 556.36,1075.02 555.80,1075.80 555.02,1076.36 554.02,1076.69 552.80,1076.80 552.80,1083.20 555.02,1083.64 555.80,1084.20 556.36,1084.98 556.69,1085.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="C6" type="dead_end" x="560.00" y="1280.00" incLanes="C5_C6_0" intLanes="" shape="560.00,1280.00 563.20,1280.00 560.00,1280.00"/>
    <junction id="D0" type="dead_end" x="760.00" y="-200.00" incLanes="D1_D0_0" intLanes="" shape="760.00,-200.00 756.80,-200.00 760.00,-200.00"/>
    <junction id="D1" type="traffic_light" x="760.00" y="0.00" incLanes="D2_D1_0 E1_D1_0 D0_D1_0 C1_D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_12_0 :D1_3_0 :D1_4_0 :D1_13_0 :D1_6_0 :D1_7_0 :D1_14_0 :D1_9_0 :D1_10_0 :D1_15_0" shape="756.80,7.20 763.20,7.20 763.64,4.98 764.20,4.20 764.98,3.64 765.98,3.31 767.20,3.20 767.20,-3.20 764.98,-3.64 764.20,-4.20 763.64,-4.98 763.31,-5.98 763.20,-7.20 756.80,-7.20 756.36,-4.98 755.80,-4.20 755.02,-3.64 754.02,-3.31 752.80,-3.20 752.80,3.20 755.02,3.64 755.80,4.20 756.36,4.98 756.69,5.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D2" type="traffic_light" x="760.00" y="300.00" incLanes="D3_D2_0 E2_D2_0 D1_D2_0 C2_D2_0" intLanes=":D2_0_0 :D2_1_0 :D2_12_0 :D2_3_0 :D2_4_0 :D2_13_0 :D2_6_0 :D2_7_0 :D2_14_0 :D2_9_0 :D2_10_0 :D2_15_0" shape="756.80,307.20 763.20,307.20 763.64,304.98 764.20,304.20 764.98,303.64 765.98,303.31 767.20,303.20 767.20,296.80 764.98,296.36 764.20,295.80 763.64,295.02 763.31,294.02 763.20,292.80 756.80,292.80 756.36,295.02 755.80,295.80 755.02,296.36 754.02,296.69 752.80,296.80 752.80,303.20 755.02,303.64 755.80,304.20 756.36,304.98 756.69,305.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D3" type="traffic_light" x="760.00" y="510.00" incLanes="D4_D3_0 E3_D3_0 D2_D3_0 C3_D3_0" intLanes=":D3_0_0 :D3_1_0 :D3_12_0 :D3_3_0 :D3_4_0 :D3_13_0 :D3_6_0 :D3_7_0 :D3_14_0 :D3_9_0 :D3_10_0 :D3_15_0" shape="756.80,517.20 763.20,517.20 763.64,514.98 764.20,514.20 764.98,513.64 765.98,513.31 767.20,513.20 767.20,506.80 764.98,506.36 764.20,505.80 763.64,505.02 763.31,504.02 763.20,502.80 756.80,502.80 756.36,505.02 755.80,505.80 755.02,506.36 754.02,506.69 752.80,506.80 752.80,513.20 755.02,513.64 755.80,514.20 756.36,514.98 756.69,515.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D4" type="traffic_light" x="760.00" y="850.00" incLanes="D5_D4_0 E4_D4_0 D3_D4_0 C4_D4_0" intLanes=":D4_0_0 :D4_1_0 :D4_12_0 :D4_3_0 :D4_4_0 :D4_13_0 :D4_6_0 :D4_7_0 :D4_14_0 :D4_9_0 :D4_10_0 :D4_15_0" shape="756.80,857.20 763.20,857.20 763.64,854.98 764.20,854.20 764.98,853.64 765.98,853.31 767.20,853.20 767.20,846.80 764.98,846.36 764.20,845.80 763.64,845.02 763.31,844.02 763.20,842.80 756.80,842.80 756.36,845.02 755.80,845.80 755.02,846.36 754.02,846.69 752.80,846.80 752.80,853.20 755.02,853.64 755.80,854.20 756.36,854.98 756.69,855.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D5" type="traffic_light" x="760.00" y="1080.00" incLanes="D6_D5_0 E5_D5_0 D4_D5_0 C5_D5_0" intLanes=":D5_0_0 :D5_1_0 :D5_12_0 :D5_3_0 :D5_4_0 :D5_13_0 :D5_6_0 :D5_7_0 :D5_14_0 :D5_9_0 :D5_10_0 :D5_15_0" shape="756.80,1087.20 763.20,1087.20 763.64,1084.98 764.20,1084.20 764.98,1083.64 765.98,1083.31 767.20,1083.20 767.20,1076.80 764.98,1076.36 764.20,1075.80 763.64,1075.02 763.31,1074.02 763.20,1072.80 756.80,1072.80 756.36,1075.02 755.80,1075.80 755.02,1076.36 754.02,1076.69 752.80,1076.80 752.80,1083.20 755.02,1083.64 755.80,1084.20 756.36,1084.98 756.69,1085.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="D6" type="dead_end" x="760.00" y="1280.00" incLanes="D5_D6_0" intLanes="" shape="760.00,1280.00 763.20,1280.00 760.00,1280.00"/>
    <junction id="E0" type="dead_end" x="1090.00" y="-200.00" incLanes="E1_E0_0" intLanes="" shape="1090.00,-200.00 1086.80,-200.00 1090.00,-200.00"/>
    <junction id="E1" type="traffic_light" x="1090.00" y="0.00" incLanes="E2_E1_0 Z1_E1_0 E0_E1_0 D1_E1_0" intLanes=":E1_0_0 :E1_1_0 :E1_12_0 :E1_3_0 :E1_4_0 :E1_13_0 :E1_6_0 :E1_7_0 :E1_14_0 :E1_9_0 :E1_10_0 :E1_15_0" shape="1086.80,7.20 1093.20,7.20 1093.64,4.98 1094.20,4.20 1094.98,3.64 1095.98,3.31 1097.20,3.20 1097.20,-3.20 1094.98,-3.64 1094.20,-4.20 1093.64,-4.98 1093.31,-5.98 1093.20,-7.20 1086.80,-7.20 1086.36,-4.98 1085.80,-4.20 1085.02,-3.64 1084.02,-3.31 1082.80,-3.20 1082.80,3.20 1085.02,3.64 1085.80,4.20 1086.36,4.98 1086.69,5.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E2" type="traffic_light" x="1090.00" y="300.00" incLanes="E3_E2_0 Z2_E2_0 E1_E2_0 D2_E2_0" intLanes=":E2_0_0 :E2_1_0 :E2_12_0 :E2_3_0 :E2_4_0 :E2_13_0 :E2_6_0 :E2_7_0 :E2_14_0 :E2_9_0 :E2_10_0 :E2_15_0" shape="1086.80,307.20 1093.20,307.20 1093.64,304.98 1094.20,304.20 1094.98,303.64 1095.98,303.31 1097.20,303.20 1097.20,296.80 1094.98,296.36 1094.20,295.80 1093.64,295.02 1093.31,294.02 1093.20,292.80 1086.80,292.80 1086.36,295.02 1085.80,295.80 1085.02,296.36 1084.02,296.69 1082.80,296.80 1082.80,303.20 1085.02,303.64 1085.80,304.20 1086.36,304.98 1086.69,305.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E3" type="traffic_light" x="1090.00" y="510.00" incLanes="E4_E3_0 Z3_E3_0 E2_E3_0 D3_E3_0" intLanes=":E3_0_0 :E3_1_0 :E3_12_0 :E3_3_0 :E3_4_0 :E3_13_0 :E3_6_0 :E3_7_0 :E3_14_0 :E3_9_0 :E3_10_0 :E3_15_0" shape="1086.80,517.20 1093.20,517.20 1093.64,514.98 1094.20,514.20 1094.98,513.64 1095.98,513.31 1097.20,513.20 1097.20,506.80 1094.98,506.36 1094.20,505.80 1093.64,505.02 1093.31,504.02 1093.20,502.80 1086.80,502.80 1086.36,505.02 1085.80,505.80 1085.02,506.36 1084.02,506.69 1082.80,506.80 1082.80,513.20 1085.02,513.64 1085.80,514.20 1086.36,514.98 1086.69,515.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E4" type="traffic_light" x="1090.00" y="850.00" incLanes="E5_E4_0 Z4_E4_0 E3_E4_0 D4_E4_0" intLanes=":E4_0_0 :E4_1_0 :E4_12_0 :E4_3_0 :E4_4_0 :E4_13_0 :E4_6_0 :E4_7_0 :E4_14_0 :E4_9_0 :E4_10_0 :E4_15_0" shape="1086.80,857.20 1093.20,857.20 1093.64,854.98 1094.20,854.20 1094.98,853.64 1095.98,853.31 1097.20,853.20 1097.20,846.80 1094.98,846.36 1094.20,845.80 1093.64,845.02 1093.31,844.02 1093.20,842.80 1086.80,842.80 1086.36,845.02 1085.80,845.80 1085.02,846.36 1084.02,846.69 1082.80,846.80 1082.80,853.20 1085.02,853.64 1085.80,854.20 1086.36,854.98 1086.69,855.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E5" type="traffic_light" x="1090.00" y="1080.00" incLanes="E6_E5_0 Z5_E5_0 E4_E5_0 D5_E5_0" intLanes=":E5_0_0 :E5_1_0 :E5_12_0 :E5_3_0 :E5_4_0 :E5_13_0 :E5_6_0 :E5_7_0 :E5_14_0 :E5_9_0 :E5_10_0 :E5_15_0" shape="1086.80,1087.20 1093.20,1087.20 1093.64,1084.98 1094.20,1084.20 1094.98,1083.64 1095.98,1083.31 1097.20,1083.20 1097.20,1076.80 1094.98,1076.36 1094.20,1075.80 1093.64,1075.02 1093.31,1074.02 1093.20,1072.80 1086.80,1072.80 1086.36,1075.02 1085.80,1075.80 1085.02,1076.36 1084.02,1076.69 1082.80,1076.80 1082.80,1083.20 1085.02,1083.64 1085.80,1084.20 1086.36,1084.98 1086.69,1085.98">
        <request index="0"  response="000000000000" foes="000100010000" cont="0"/>
        <request index="1"  response="100000100000" foes="111100110000" cont="0"/>
        <request index="2"  response="100011100000" foes="110111110000" cont="1"/>
        <request index="3"  response="000010000000" foes="100010000000" cont="0"/>
        <request index="4"  response="000110000111" foes="100110000111" cont="0"/>
        <request index="5"  response="011110000110" foes="111110000110" cont="1"/>
        <request index="6"  response="000000000000" foes="010000000100" cont="0"/>
        <request index="7"  response="100000100000" foes="110000111100" cont="0"/>
        <request index="8"  response="100000100111" foes="110000110111" cont="1"/>
        <request index="9"  response="000000000010" foes="000000100010" cont="0"/>
        <request index="10" response="000111000110" foes="000111100110" cont="0"/>
        <request index="11" response="000110111110" foes="000110111110" cont="1"/>
    </junction>
    <junction id="E6" type="dead_end" x="1090.00" y="1280.00" incLanes="E5_E6_0" intLanes="" shape="1090.00,1280.00 1093.20,1280.00 1090.00,1280.00"/>
    <junction id="W1" type="dead_end" x="-200.00" y="0.00" incLanes="A1_W1_0" intLanes="" shape="-200.00,0.00 -200.00,3.20 -200.00,0.00"/>
    <junction id="W2" type="dead_end" x="-200.00" y="300.00" incLanes="A2_W2_0" intLanes="" shape="-200.00,300.00 -200.00,303.20 -200.00,300.00"/>
    <junction id="W3" type="dead_end" x="-200.00" y="510.00" incLanes="A3_W3_0" intLanes="" shape="-200.00,510.00 -200.00,513.20 -200.00,510.00"/>
    <junction id="W4" type="dead_end" x="-200.00" y="850.00" incLanes="A4_W4_0" intLanes="" shape="-200.00,850.00 -200.00,853.20 -200.00,850.00"/>
    <junction id="W5" type="dead_end" x="-200.00" y="1080.00" incLanes="A5_W5_0" intLanes="" shape="-200.00,1080.00 -200.00,1083.20 -200.00,1080.00"/>
    <junction id="Z1" type="dead_end" x="1290.00" y="0.00" incLanes="E1_Z1_0" intLanes="" shape="1290.00,0.00 1290.00,-3.20 1290.00,0.00"/>
    <junction id="Z2" type="dead_end" x="1290.00" y="300.00" incLanes="E2_Z2_0" intLanes="" shape="1290.00,300.00 1290.00,296.80 1290.00,300.00"/>
    <junction id="Z3" type="dead_end" x="1290.00" y="510.00" incLanes="E3_Z3_0" intLanes="" shape="1290.00,510.00 1290.00,506.80 1290.00,510.00"/>
    <junction id="Z4" type="dead_end" x="1290.00" y="850.00" incLanes="E4_Z4_0" intLanes="" shape="1290.00,850.00 1290.00,846.80 1290.00,850.00"/>
    <junction id="Z5" type="dead_end" x="1290.00" y="1080.00" incLanes="E5_Z5_0" intLanes="" shape="1290.00,1080.00 1290.00,1076.80 1290.00,1080.00"/>

    <junction id=":A1_12_0" type="internal" x="-0.96" y="3.20" incLanes=":A1_2_0 A0_A1_0" intLanes=":A1_4_0 :A1_5_0 :A1_6_0 :A1_7_0 :A1_10_0 :A1_11_0"/>
    <junction id=":A1_13_0" type="internal" x="3.20" y="0.96" incLanes=":A1_5_0 W1_A1_0" intLanes=":A1_1_0 :A1_2_0 :A1_7_0 :A1_8_0 :A1_9_0 :A1_10_0"/>
    <junction id=":A1_14_0" type="internal" x="0.96" y="-3.20" incLanes=":A1_8_0 A2_A1_0" intLanes=":A1_0_0 :A1_1_0 :A1_4_0 :A1_5_0 :A1_10_0 :A1_11_0"/>
    <junction id=":A1_15_0" type="internal" x="-3.20" y="-0.96" incLanes=":A1_11_0 B1_A1_0" intLanes=":A1_1_0 :A1_2_0 :A1_3_0 :A1_4_0 :A1_7_0 :A1_8_0"/>
    <junction id=":A2_12_0" type="internal" x="-0.96" y="303.20" incLanes=":A2_2_0 A1_A2_0" intLanes=":A2_4_0 :A2_5_0 :A2_6_0 :A2_7_0 :A2_10_0 :A2_11_0"/>
    <junction id=":A2_13_0" type="internal" x="3.20" y="300.96" incLanes=":A2_5_0 W2_A2_0" intLanes=":A2_1_0 :A2_2_0 :A2_7_0 :A2_8_0 :A2_9_0 :A2_10_0"/>
    <junction id=":A2_14_0" type="internal" x="0.96" y="296.80" incLanes=":A2_8_0 A3_A2_0" intLanes=":A2_0_0 :A2_1_0 :A2_4_0 :A2_5_0 :A2_10_0 :A2_11_0"/>
    <junction id=":A2_15_0" type="internal" x="-3.20" y="299.04" incLanes=":A2_11_0 B2_A2_0" intLanes=":A2_1_0 :A2_2_0 :A2_3_0 :A2_4_0 :A2_7_0 :A2_8_0"/>
    <junction id=":A3_12_0" type="internal" x="-0.96" y="513.20" incLanes=":A3_2_0 A2_A3_0" intLanes=":A3_4_0 :A3_5_0 :A3_6_0 :A3_7_0 :A3_10_0 :A3_11_0"/>
    <junction id=":A3_13_0" type="internal" x="3.20" y="510.96" incLanes=":A3_5_0 W3_A3_0" intLanes=":A3_1_0 :A3_2_0 :A3_7_0 :A3_8_0 :A3_9_0 :A3_10_0"/>
    <junction id=":A3_14_0" type="internal" x="0.96" y="506.80" incLanes=":A3_8_0 A4_A3_0" intLanes=":A3_0_0 :A3_1_0 :A3_4_0 :A3_5_0 :A3_10_0 :A3_11_0"/>
    <junction id=":A3_15_0" type="internal" x="-3.20" y="509.04" incLanes=":A3_11_0 B3_A3_0" intLanes=":A3_1_0 :A3_2_0 :A3_3_0 :A3_4_0 :A3_7_0 :A3_8_0"/>
    <junction id=":A4_12_0" type="internal" x="-0.96" y="853.20" incLanes=":A4_2_0 A3_A4_0" intLanes=":A4_4_0 :A4_5_0 :A4_6_0 :A4_7_0 :A4_10_0 :A4_11_0"/>
    <junction id=":A4_13_0" type="internal" x="3.20" y="850.96" incLanes=":A4_5_0 W4_A4_0" intLanes=":A4_1_0 :A4_2_0 :A4_7_0 :A4_8_0 :A4_9_0 :A4_10_0"/>
    <junction id=":A4_14_0" type="internal" x="0.96" y="846.80" incLanes=":A4_8_0 A5_A4_0" intLanes=":A4_0_0 :A4_1_0 :A4_4_0 :A4_5_0 :A4_10_0 :A4_11_0"/>
    <junction id=":A4_15_0" type="internal" x="-3.20" y="849.04" incLanes=":A4_11_0 B4_A4_0" intLanes=":A4_1_0 :A4_2_0 :A4_3_0 :A4_4_0 :A4_7_0 :A4_8_0"/>
    <junction id=":A5_12_0" type="internal" x="-0.96" y="1083.20" incLanes=":A5_2_0 A4_A5_0" intLanes=":A5_4_0 :A5_5_0 :A5_6_0 :A5_7_0 :A5_10_0 :A5_11_0"/>
    <junction id=":A5_13_0" type="internal" x="3.20" y="1080.96" incLanes=":A5_5_0 W5_A5_0" intLanes=":A5_1_0 :A5_2_0 :A5_7_0 :A5_8_0 :A5_9_0 :A5_10_0"/>
    <junction id=":A5_14_0" type="internal" x="0.96" y="1076.80" incLanes=":A5_8_0 A6_A5_0" intLanes=":A5_0_0 :A5_1_0 :A5_4_0 :A5_5_0 :A5_10_0 :A5_11_0"/>
    <junction id=":A5_15_0" type="internal" x="-3.20" y="1079.04" incLanes=":A5_11_0 B5_A5_0" intLanes=":A5_1_0 :A5_2_0 :A5_3_0 :A5_4_0 :A5_7_0 :A5_8_0"/>
    <junction id=":B1_12_0" type="internal" x="239.04" y="3.20" incLanes=":B1_2_0 B0_B1_0" intLanes=":B1_4_0 :B1_5_0 :B1_6_0 :B1_7_0 :B1_10_0 :B1_11_0"/>
    <junction id=":B1_13_0" type="internal" x="243.20" y="0.96" incLanes=":B1_5_0 A1_B1_0" intLanes=":B1_1_0 :B1_2_0 :B1_7_0 :B1_8_0 :B1_9_0 :B1_10_0"/>
    <junction id=":B1_14_0" type="internal" x="240.96" y="-3.20" incLanes=":B1_8_0 B2_B1_0" intLanes=":B1_0_0 :B1_1_0 :B1_4_0 :B1_5_0 :B1_10_0 :B1_11_0"/>
    <junction id=":B1_15_0" type="internal" x="236.80" y="-0.96" incLanes=":B1_11_0 C1_B1_0" intLanes=":B1_1_0 :B1_2_0 :B1_3_0 :B1_4_0 :B1_7_0 :B1_8_0"/>
    <junction id=":B2_12_0" type="internal" x="239.04" y="303.20" incLanes=":B2_2_0 B1_B2_0" intLanes=":B2_4_0 :B2_5_0 :B2_6_0 :B2_7_0 :B2_10_0 :B2_11_0"/>
    <junction id=":B2_13_0" type="internal" x="243.20" y="300.96" incLanes=":B2_5_0 A2_B2_0" intLanes=":B2_1_0 :B2_2_0 :B2_7_0 :B2_8_0 :B2_9_0 :B2_10_0"/>
    <junction id=":B2_14_0" type="internal" x="240.96" y="296.80" incLanes=":B2_8_0 B3_B2_0" intLanes=":B2_0_0 :B2_1_0 :B2_4_0 :B2_5_0 :B2_10_0 :B2_11_0"/>
    <junction id=":B2_15_0" type="internal" x="236.80" y="299.04" incLanes=":B2_11_0 C2_B2_0" intLanes=":B2_1_0 :B2_2_0 :B2_3_0 :B2_4_0 :B2_7_0 :B2_8_0"/>
    <junction id=":B3_12_0" type="internal" x="239.04" y="513.20" incLanes=":B3_2_0 B2_B3_0" intLanes=":B3_4_0 :B3_5_0 :B3_6_0 :B3_7_0 :B3_10_0 :B3_11_0"/>
    <junction id=":B3_13_0" type="internal" x="243.20" y="510.96" incLanes=":B3_5_0 A3_B3_0" intLanes=":B3_1_0 :B3_2_0 :B3_7_0 :B3_8_0 :B3_9_0 :B3_10_0"/>
    <junction id=":B3_14_0" type="internal" x="240.96" y="506.80" incLanes=":B3_8_0 B4_B3_0" intLanes=":B3_0_0 :B3_1_0 :B3_4_0 :B3_5_0 :B3_10_0 :B3_11_0"/>
    <junction id=":B3_15_0" type="internal" x="236.80" y="509.04" incLanes=":B3_11_0 C3_B3_0" intLanes=":B3_1_0 :B3_2_0 :B3_3_0 :B3_4_0 :B3_7_0 :B3_8_0"/>
    <junction id=":B4_12_0" type="internal" x="239.04" y="853.20" incLanes=":B4_2_0 B3_B4_0" intLanes=":B4_4_0 :B4_5_0 :B4_6_0 :B4_7_0 :B4_10_0 :B4_11_0"/>
    <junction id=":B4_13_0" type="internal" x="243.20" y="850.96" incLanes=":B4_5_0 A4_B4_0" intLanes=":B4_1_0 :B4_2_0 :B4_7_0 :B4_8_0 :B4_9_0 :B4_10_0"/>
    <junction id=":B4_14_0" type="internal" x="240.96" y="846.80" incLanes=":B4_8_0 B5_B4_0" intLanes=":B4_0_0 :B4_1_0 :B4_4_0 :B4_5_0 :B4_10_0 :B4_11_0"/>
    <junction id=":B4_15_0" type="internal" x="236.80" y="849.04" incLanes=":B4_11_0 C4_B4_0" intLanes=":B4_1_0 :B4_2_0 :B4_3_0 :B4_4_0 :B4_7_0 :B4_8_0"/>
    <junction id=":B5_12_0" type="internal" x="239.04" y="1083.20" incLanes=":B5_2_0 B4_B5_0" intLanes=":B5_4_0 :B5_5_0 :B5_6_0 :B5_7_0 :B5_10_0 :B5_11_0"/>
    <junction id=":B5_13_0" type="internal" x="243.20" y="1080.96" incLanes=":B5_5_0 A5_B5_0" intLanes=":B5_1_0 :B5_2_0 :B5_7_0 :B5_8_0 :B5_9_0 :B5_10_0"/>
    <junction id=":B5_14_0" type="internal" x="240.96" y="1076.80" incLanes=":B5_8_0 B6_B5_0" intLanes=":B5_0_0 :B5_1_0 :B5_4_0 :B5_5_0 :B5_10_0 :B5_11_0"/>
    <junction id=":B5_15_0" type="internal" x="236.80" y="1079.04" incLanes=":B5_11_0 C5_B5_0" intLanes=":B5_1_0 :B5_2_0 :B5_3_0 :B5_4_0 :B5_7_0 :B5_8_0"/>
    <junction id=":C1_12_0" type="internal" x="559.04" y="3.20" incLanes=":C1_2_0 C0_C1_0" intLanes=":C1_4_0 :C1_5_0 :C1_6_0 :C1_7_0 :C1_10_0 :C1_11_0"/>
    <junction id=":C1_13_0" type="internal" x="563.20" y="0.96" incLanes=":C1_5_0 B1_C1_0" intLanes=":C1_1_0 :C1_2_0 :C1_7_0 :C1_8_0 :C1_9_0 :C1_10_0"/>
    <junction id=":C1_14_0" type="internal" x="560.96" y="-3.20" incLanes=":C1_8_0 C2_C1_0" intLanes=":C1_0_0 :C1_1_0 :C1_4_0 :C1_5_0 :C1_10_0 :C1_11_0"/>
    <junction id=":C1_15_0" type="internal" x="556.80" y="-0.96" incLanes=":C1_11_0 D1_C1_0" intLanes=":C1_1_0 :C1_2_0 :C1_3_0 :C1_4_0 :C1_7_0 :C1_8_0"/>
    <junction id=":C2_12_0" type="internal" x="559.04" y="303.20" incLanes=":C2_2_0 C1_C2_0" intLanes=":C2_4_0 :C2_5_0 :C2_6_0 :C2_7_0 :C2_10_0 :C2_11_0"/>
    <junction id=":C2_13_0" type="internal" x="563.20" y="300.96" incLanes=":C2_5_0 B2_C2_0" intLanes=":C2_1_0 :C2_2_0 :C2_7_0 :C2_8_0 :C2_9_0 :C2_10_0"/>
    <junction id=":C2_14_0" type="internal" x="560.96" y="296.80" incLanes=":C2_8_0 C3_C2_0" intLanes=":C2_0_0 :C2_1_0 :C2_4_0 :C2_5_0 :C2_10_0 :C2_11_0"/>
    <junction id=":C2_15_0" type="internal" x="556.80" y="299.04" incLanes=":C2_11_0 D2_C2_0" intLanes=":C2_1_0 :C2_2_0 :C2_3_0 :C2_4_0 :C2_7_0 :C2_8_0"/>
    <junction id=":C3_12_0" type="internal" x="559.04" y="513.20" incLanes=":C3_2_0 C2_C3_0" intLanes=":C3_4_0 :C3_5_0 :C3_6_0 :C3_7_0 :C3_10_0 :C3_11_0"/>
    <junction id=":C3_13_0" type="internal" x="563.20" y="510.96" incLanes=":C3_5_0 B3_C3_0" intLanes=":C3_1_0 :C3_2_0 :C3_7_0 :C3_8_0 :C3_9_0 :C3_10_0"/>
    <junction id=":C3_14_0" type="internal" x="560.96" y="506.80" incLanes=":C3_8_0 C4_C3_0" intLanes=":C3_0_0 :C3_1_0 :C3_4_0 :C3_5_0 :C3_10_0 :C3_11_0"/>
    <junction id=":C3_15_0" type="internal" x="556.80" y="509.04" incLanes=":C3_11_0 D3_C3_0" intLanes=":C3_1_0 :C3_2_0 :C3_3_0 :C3_4_0 :C3_7_0 :C3_8_0"/>
    <junction id=":C4_12_0" type="internal" x="559.04" y="853.20" incLanes=":C4_2_0 C3_C4_0" intLanes=":C4_4_0 :C4_5_0 :C4_6_0 :C4_7_0 :C4_10_0 :C4_11_0"/>
    <junction id=":C4_13_0" type="internal" x="563.20" y="850.96" incLanes=":C4_5_0 B4_C4_0" intLanes=":C4_1_0 :C4_2_0 :C4_7_0 :C4_8_0 :C4_9_0 :C4_10_0"/>
    <junction id=":C4_14_0" type="internal" x="560.96" y="846.80" incLanes=":C4_8_0 C5_C4_0" intLanes=":C4_0_0 :C4_1_0 :C4_4_0 :C4_5_0 :C4_10_0 :C4_11_0"/>
    <junction id=":C4_15_0" type="internal" x="556.80" y="849.04" incLanes=":C4_11_0 D4_C4_0" intLanes=":C4_1_0 :C4_2_0 :C4_3_0 :C4_4_0 :C4_7_0 :C4_8_0"/>
    <junction id=":C5_12_0" type="internal" x="559.04" y="1083.20" incLanes=":C5_2_0 C4_C5_0" intLanes=":C5_4_0 :C5_5_0 :C5_6_0 :C5_7_0 :C5_10_0 :C5_11_0"/>
    <junction id=":C5_13_0" type="internal" x="563.20" y="1080.96" incLanes=":C5_5_0 B5_C5_0" intLanes=":C5_1_0 :C5_2_0 :C5_7_0 :C5_8_0 :C5_9_0 :C5_10_0"/>
    <junction id=":C5_14_0" type="internal" x="560.96" y="1076.80" incLanes=":C5_8_0 C6_C5_0" intLanes=":C5_0_0 :C5_1_0 :C5_4_0 :C5_5_0 :C5_10_0 :C5_11_0"/>
    <junction id=":C5_15_0" type="internal" x="556.80" y="1079.04" incLanes=":C5_11_0 D5_C5_0" intLanes=":C5_1_0 :C5_2_0 :C5_3_0 :C5_4_0 :C5_7_0 :C5_8_0"/>
    <junction id=":D1_12_0" type="internal" x="759.04" y="3.20" incLanes=":D1_2_0 D0_D1_0" intLanes=":D1_4_0 :D1_5_0 :D1_6_0 :D1_7_0 :D1_10_0 :D1_11_0"/>
    <junction id=":D1_13_0" type="internal" x="763.20" y="0.96" incLanes=":D1_5_0 C1_D1_0" intLanes=":D1_1_0 :D1_2_0 :D1_7_0 :D1_8_0 :D1_9_0 :D1_10_0"/>
    <junction id=":D1_14_0" type="internal" x="760.96" y="-3.20" incLanes=":D1_8_0 D2_D1_0" intLanes=":D1_0_0 :D1_1_0 :D1_4_0 :D1_5_0 :D1_10_0 :D1_11_0"/>
    <junction id=":D1_15_0" type="internal" x="756.80" y="-0.96" incLanes=":D1_11_0 E1_D1_0" intLanes=":D1_1_0 :D1_2_0 :D1_3_0 :D1_4_0 :D1_7_0 :D1_8_0"/>
    <junction id=":D2_12_0" type="internal" x="759.04" y="303.20" incLanes=":D2_2_0 D1_D2_0" intLanes=":D2_4_0 :D2_5_0 :D2_6_0 :D2_7_0 :D2_10_0 :D2_11_0"/>
    <junction id=":D2_13_0" type="internal" x="763.20" y="300.96" incLanes=":D2_5_0 C2_D2_0" intLanes=":D2_1_0 :D2_2_0 :D2_7_0 :D2_8_0 :D2_9_0 :D2_10_0"/>
    <junction id=":D2_14_0" type="internal" x="760.96" y="296.80" incLanes=":D2_8_0 D3_D2_0" intLanes=":D2_0_0 :D2_1_0 :D2_4_0 :D2_5_0 :D2_10_0 :D2_11_0"/>
    <junction id=":D2_15_0" type="internal" x="756.80" y="299.04" incLanes=":D2_11_0 E2_D2_0" intLanes=":D2_1_0 :D2_2_0 :D2_3_0 :D2_4_0 :D2_7_0 :D2_8_0"/>
    <junction id=":D3_12_0" type="internal" x="759.04" y="513.20" incLanes=":D3_2_0 D2_D3_0" intLanes=":D3_4_0 :D3_5_0 :D3_6_0 :D3_7_0 :D3_10_0 :D3_11_0"/>
    <junction id=":D3_13_0" type="internal" x="763.20" y="510.96" incLanes=":D3_5_0 C3_D3_0" intLanes=":D3_1_0 :D3_2_0 :D3_7_0 :D3_8_0 :D3_9_0 :D3_10_0"/>
    <junction id=":D3_14_0" type="internal" x="760.96" y="506.80" incLanes=":D3_8_0 D4_D3_0" intLanes=":D3_0_0 :D3_1_0 :D3_4_0 :D3_5_0 :D3_10_0 :D3_11_0"/>
    <junction id=":D3_15_0" type="internal" x="756.80" y="509.04" incLanes=":D3_11_0 E3_D3_0" intLanes=":D3_1_0 :D3_2_0 :D3_3_0 :D3_4_0 :D3_7_0 :D3_8_0"/>
    <junction id=":D4_12_0" type="internal" x="759.04" y="853.20" incLanes=":D4_2_0 D3_D4_0" intLanes=":D4_4_0 :D4_5_0 :D4_6_0 :D4_7_0 :D4_10_0 :D4_11_0"/>
    <junction id=":D4_13_0" type="internal" x="763.20" y="850.96" incLanes=":D4_5_0 C4_D4_0" intLanes=":D4_1_0 :D4_2_0 :D4_7_0 :D4_8_0 :D4_9_0 :D4_10_0"/>
    <junction id=":D4_14_0" type="internal" x="760.96" y="846.80" incLanes=":D4_8_0 D5_D4_0" intLanes=":D4_0_0 :D4_1_0 :D4_4_0 :D4_5_0 :D4_10_0 :D4_11_0"/>
    <junction id=":D4_15_0" type="internal" x="756.80" y="849.04" incLanes=":D4_11_0 E4_D4_0" intLanes=":D4_1_0 :D4_2_0 :D4_3_0 :D4_4_0 :D4_7_0 :D4_8_0"/>
    <junction id=":D5_12_0" type="internal" x="759.04" y="1083.20" incLanes=":D5_2_0 D4_D5_0" intLanes=":D5_4_0 :D5_5_0 :D5_6_0 :D5_7_0 :D5_10_0 :D5_11_0"/>
    <junction id=":D5_13_0" type="internal" x="763.20" y="1080.96" incLanes=":D5_5_0 C5_D5_0" intLanes=":D5_1_0 :D5_2_0 :D5_7_0 :D5_8_0 :D5_9_0 :D5_10_0"/>
    <junction id=":D5_14_0" type="internal" x="760.96" y="1076.80" incLanes=":D5_8_0 D6_D5_0" intLanes=":D5_0_0 :D5_1_0 :D5_4_0 :D5_5_0 :D5_10_0 :D5_11_0"/>
    <junction id=":D5_15_0" type="internal" x="756.80" y="1079.04" incLanes=":D5_11_0 E5_D5_0" intLanes=":D5_1_0 :D5_2_0 :D5_3_0 :D5_4_0 :D5_7_0 :D5_8_0"/>
    <junction id=":E1_12_0" type="internal" x="1089.04" y="3.20" incLanes=":E1_2_0 E0_E1_0" intLanes=":E1_4_0 :E1_5_0 :E1_6_0 :E1_7_0 :E1_10_0 :E1_11_0"/>
    <junction id=":E1_13_0" type="internal" x="1093.20" y="0.96" incLanes=":E1_5_0 D1_E1_0" intLanes=":E1_1_0 :E1_2_0 :E1_7_0 :E1_8_0 :E1_9_0 :E1_10_0"/>
    <junction id=":E1_14_0" type="internal" x="1090.96" y="-3.20" incLanes=":E1_8_0 E2_E1_0" intLanes=":E1_0_0 :E1_1_0 :E1_4_0 :E1_5_0 :E1_10_0 :E1_11_0"/>
    <junction id=":E1_15_0" type="internal" x="1086.80" y="-0.96" incLanes=":E1_11_0 Z1_E1_0" intLanes=":E1_1_0 :E1_2_0 :E1_3_0 :E1_4_0 :E1_7_0 :E1_8_0"/>
    <junction id=":E2_12_0" type="internal" x="1089.04" y="303.20" incLanes=":E2_2_0 E1_E2_0" intLanes=":E2_4_0 :E2_5_0 :E2_6_0 :E2_7_0 :E2_10_0 :E2_11_0"/>
    <junction id=":E2_13_0" type="internal" x="1093.20" y="300.96" incLanes=":E2_5_0 D2_E2_0" intLanes=":E2_1_0 :E2_2_0 :E2_7_0 :E2_8_0 :E2_9_0 :E2_10_0"/>
    <junction id=":E2_14_0" type="internal" x="1090.96" y="296.80" incLanes=":E2_8_0 E3_E2_0" intLanes=":E2_0_0 :E2_1_0 :E2_4_0 :E2_5_0 :E2_10_0 :E2_11_0"/>
    <junction id=":E2_15_0" type="internal" x="1086.80" y="299.04" incLanes=":E2_11_0 Z2_E2_0" intLanes=":E2_1_0 :E2_2_0 :E2_3_0 :E2_4_0 :E2_7_0 :E2_8_0"/>
    <junction id=":E3_12_0" type="internal" x="1089.04" y="513.20" incLanes=":E3_2_0 E2_E3_0" intLanes=":E3_4_0 :E3_5_0 :E3_6_0 :E3_7_0 :E3_10_0 :E3_11_0"/>
    <junction id=":E3_13_0" type="internal" x="1093.20" y="510.96" incLanes=":E3_5_0 D3_E3_0" intLanes=":E3_1_0 :E3_2_0 :E3_7_0 :E3_8_0 :E3_9_0 :E3_10_0"/>
    <junction id=":E3_14_0" type="internal" x="1090.96" y="506.80" incLanes=":E3_8_0 E4_E3_0" intLanes=":E3_0_0 :E3_1_0 :E3_4_0 :E3_5_0 :E3_10_0 :E3_11_0"/>
    <junction id=":E3_15_0" type="internal" x="1086.80" y="509.04" incLanes=":E3_11_0 Z3_E3_0" intLanes=":E3_1_0 :E3_2_0 :E3_3_0 :E3_4_0 :E3_7_0 :E3_8_0"/>
    <junction id=":E4_12_0" type="internal" x="1089.04" y="853.20" incLanes=":E4_2_0 E3_E4_0" intLanes=":E4_4_0 :E4_5_0 :E4_6_0 :E4_7_0 :E4_10_0 :E4_11_0"/>
    <junction id=":E4_13_0" type="internal" x="1093.20" y="850.96" incLanes=":E4_5_0 D4_E4_0" intLanes=":E4_1_0 :E4_2_0 :E4_7_0 :E4_8_0 :E4_9_0 :E4_10_0"/>
    <junction id=":E4_14_0" type="internal" x="1090.96" y="846.80" incLanes=":E4_8_0 E5_E4_0" intLanes=":E4_0_0 :E4_1_0 :E4_4_0 :E4_5_0 :E4_10_0 :E4_11_0"/>
    <junction id=":E4_15_0" type="internal" x="1086.80" y="849.04" incLanes=":E4_11_0 Z4_E4_0" intLanes=":E4_1_0 :E4_2_0 :E4_3_0 :E4_4_0 :E4_7_0 :E4_8_0"/>
    <junction id=":E5_12_0" type="internal" x="1089.04" y="1083.20" incLanes=":E5_2_0 E4_E5_0" intLanes=":E5_4_0 :E5_5_0 :E5_6_0 :E5_7_0 :E5_10_0 :E5_11_0"/>
    <junction id=":E5_13_0" type="internal" x="1093.20" y="1080.96" incLanes=":E5_5_0 D5_E5_0" intLanes=":E5_1_0 :E5_2_0 :E5_7_0 :E5_8_0 :E5_9_0 :E5_10_0"/>
    <junction id=":E5_14_0" type="internal" x="1090.96" y="1076.80" incLanes=":E5_8_0 E6_E5_0" intLanes=":E5_0_0 :E5_1_0 :E5_4_0 :E5_5_0 :E5_10_0 :E5_11_0"/>
    <junction id=":E5_15_0" type="internal" x="1086.80" y="1079.04" incLanes=":E5_11_0 Z5_E5_0" intLanes=":E5_1_0 :E5_2_0 :E5_3_0 :E5_4_0 :E5_7_0 :E5_8_0"/>

    <connection from="A0_A1" to="A1_B1" fromLane="0" toLane="0" via=":A1_6_0" tl="A1" linkIndex="6" dir="r" state="O"/>
    <connection from="A0_A1" to="A1_A2" fromLane="0" toLane="0" via=":A1_7_0" tl="A1" linkIndex="7" dir="s" state="O"/>
    <connection from="A0_A1" to="A1_W1" fromLane="0" toLane="0" via=":A1_8_0" tl="A1" linkIndex="8" dir="l" state="o"/>
    <connection from="A1_A2" to="A2_B2" fromLane="0" toLane="0" via=":A2_6_0" tl="A2" linkIndex="6" dir="r" state="O"/>
    <connection from="A1_A2" to="A2_A3" fromLane="0" toLane="0" via=":A2_7_0" tl="A2" linkIndex="7" dir="s" state="O"/>
    <connection from="A1_A2" to="A2_W2" fromLane="0" toLane="0" via=":A2_8_0" tl="A2" linkIndex="8" dir="l" state="o"/>
    <connection from="A1_B1" to="B1_B0" fromLane="0" toLane="0" via=":B1_9_0" tl="B1" linkIndex="9" dir="r" state="o"/>
    <connection from="A1_B1" to="B1_C1" fromLane="0" toLane="0" via=":B1_10_0" tl="B1" linkIndex="10" dir="s" state="o"/>
    <connection from="A1_B1" to="B1_B2" fromLane="0" toLane="0" via=":B1_11_0" tl="B1" linkIndex="11" dir="l" state="o"/>
    <connection from="A2_A1" to="A1_W1" fromLane="0" toLane="0" via=":A1_0_0" tl="A1" linkIndex="0" dir="r" state="O"/>
    <connection from="A2_A1" to="A1_A0" fromLane="0" toLane="0" via=":A1_1_0" tl="A1" linkIndex="1" dir="s" state="O"/>
    <connection from="A2_A1" to="A1_B1" fromLane="0" toLane="0" via=":A1_2_0" tl="A1" linkIndex="2" dir="l" state="o"/>
    <connection from="A2_A3" to="A3_B3" fromLane="0" toLane="0" via=":A3_6_0" tl="A3" linkIndex="6" dir="r" state="O"/>
    <connection from="A2_A3" to="A3_A4" fromLane="0" toLane="0" via=":A3_7_0" tl="A3" linkIndex="7" dir="s" state="O"/>
    <connection from="A2_A3" to="A3_W3" fromLane="0" toLane="0" via=":A3_8_0" tl="A3" linkIndex="8" dir="l" state="o"/>
    <connection from="A2_B2" to="B2_B1" fromLane="0" toLane="0" via=":B2_9_0" tl="B2" linkIndex="9" dir="r" state="o"/>
    <connection from="A2_B2" to="B2_C2" fromLane="0" toLane="0" via=":B2_10_0" tl="B2" linkIndex="10" dir="s" state="o"/>
    <connection from="A2_B2" to="B2_B3" fromLane="0" toLane="0" via=":B2_11_0" tl="B2" linkIndex="11" dir="l" state="o"/>
    <connection from="A3_A2" to="A2_W2" fromLane="0" toLane="0" via=":A2_0_0" tl="A2" linkIndex="0" dir="r" state="O"/>
    <connection from="A3_A2" to="A2_A1" fromLane="0" toLane="0" via=":A2_1_0" tl="A2" linkIndex="1" dir="s" state="O"/>
    <connection from="A3_A2" to="A2_B2" fromLane="0" toLane="0" via=":A2_2_0" tl="A2" linkIndex="2" dir="l" state="o"/>
    <connection from="A3_A4" to="A4_B4" fromLane="0" toLane="0" via=":A4_6_0" tl="A4" linkIndex="6" dir="r" state="O"/>
    <connection from="A3_A4" to="A4_A5" fromLane="0" toLane="0" via=":A4_7_0" tl="A4" linkIndex="7" dir="s" state="O"/>
    <connection from="A3_A4" to="A4_W4" fromLane="0" toLane="0" via=":A4_8_0" tl="A4" linkIndex="8" dir="l" state="o"/>
    <connection from="A3_B3" to="B3_B2" fromLane="0" toLane="0" via=":B3_9_0" tl="B3" linkIndex="9" dir="r" state="o"/>
    <connection from="A3_B3" to="B3_C3" fromLane="0" toLane="0" via=":B3_10_0" tl="B3" linkIndex="10" dir="s" state="o"/>
    <connection from="A3_B3" to="B3_B4" fromLane="0" toLane="0" via=":B3_11_0" tl="B3" linkIndex="11" dir="l" state="o"/>
    <connection from="A4_A3" to="A3_W3" fromLane="0" toLane="0" via=":A3_0_0" tl="A3" linkIndex="0" dir="r" state="O"/>
    <connection from="A4_A3" to="A3_A2" fromLane="0" toLane="0" via=":A3_1_0" tl="A3" linkIndex="1" dir="s" state="O"/>
    <connection from="A4_A3" to="A3_B3" fromLane="0" toLane="0" via=":A3_2_0" tl="A3" linkIndex="2" dir="l" state="o"/>
    <connection from="A4_A5" to="A5_B5" fromLane="0" toLane="0" via=":A5_6_0" tl="A5" linkIndex="6" dir="r" state="O"/>
    <connection from="A4_A5" to="A5_A6" fromLane="0" toLane="0" via=":A5_7_0" tl="A5" linkIndex="7" dir="s" state="O"/>
    <connection from="A4_A5" to="A5_W5" fromLane="0" toLane="0" via=":A5_8_0" tl="A5" linkIndex="8" dir="l" state="o"/>
    <connection from="A4_B4" to="B4_B3" fromLane="0" toLane="0" via=":B4_9_0" tl="B4" linkIndex="9" dir="r" state="o"/>
    <connection from="A4_B4" to="B4_C4" fromLane="0" toLane="0" via=":B4_10_0" tl="B4" linkIndex="10" dir="s" state="o"/>
    <connection from="A4_B4" to="B4_B5" fromLane="0" toLane="0" via=":B4_11_0" tl="B4" linkIndex="11" dir="l" state="o"/>
    <connection from="A5_A4" to="A4_W4" fromLane="0" toLane="0" via=":A4_0_0" tl="A4" linkIndex="0" dir="r" state="O"/>
    <connection from="A5_A4" to="A4_A3" fromLane="0" toLane="0" via=":A4_1_0" tl="A4" linkIndex="1" dir="s" state="O"/>
    <connection from="A5_A4" to="A4_B4" fromLane="0" toLane="0" via=":A4_2_0" tl="A4" linkIndex="2" dir="l" state="o"/>
    <connection from="A5_B5" to="B5_B4" fromLane="0" toLane="0" via=":B5_9_0" tl="B5" linkIndex="9" dir="r" state="o"/>
    <connection from="A5_B5" to="B5_C5" fromLane="0" toLane="0" via=":B5_10_0" tl="B5" linkIndex="10" dir="s" state="o"/>
    <connection from="A5_B5" to="B5_B6" fromLane="0" toLane="0" via=":B5_11_0" tl="B5" linkIndex="11" dir="l" state="o"/>
    <connection from="A6_A5" to="A5_W5" fromLane="0" toLane="0" via=":A5_0_0" tl="A5" linkIndex="0" dir="r" state="O"/>
    <connection from="A6_A5" to="A5_A4" fromLane="0" toLane="0" via=":A5_1_0" tl="A5" linkIndex="1" dir="s" state="O"/>
    <connection from="A6_A5" to="A5_B5" fromLane="0" toLane="0" via=":A5_2_0" tl="A5" linkIndex="2" dir="l" state="o"/>
    <connection from="B0_B1" to="B1_C1" fromLane="0" toLane="0" via=":B1_6_0" tl="B1" linkIndex="6" dir="r" state="O"/>
    <connection from="B0_B1" to="B1_B2" fromLane="0" toLane="0" via=":B1_7_0" tl="B1" linkIndex="7" dir="s" state="O"/>
    <connection from="B0_B1" to="B1_A1" fromLane="0" toLane="0" via=":B1_8_0" tl="B1" linkIndex="8" dir="l" state="o"/>
    <connection from="B1_A1" to="A1_A2" fromLane="0" toLane="0" via=":A1_3_0" tl="A1" linkIndex="3" dir="r" state="o"/>
    <connection from="B1_A1" to="A1_W1" fromLane="0" toLane="0" via=":A1_4_0" tl="A1" linkIndex="4" dir="s" state="o"/>
    <connection from="B1_A1" to="A1_A0" fromLane="0" toLane="0" via=":A1_5_0" tl="A1" linkIndex="5" dir="l" state="o"/>
    <connection from="B1_B2" to="B2_C2" fromLane="0" toLane="0" via=":B2_6_0" tl="B2" linkIndex="6" dir="r" state="O"/>
    <connection from="B1_B2" to="B2_B3" fromLane="0" toLane="0" via=":B2_7_0" tl="B2" linkIndex="7" dir="s" state="O"/>
    <connection from="B1_B2" to="B2_A2" fromLane="0" toLane="0" via=":B2_8_0" tl="B2" linkIndex="8" dir="l" state="o"/>
    <connection from="B1_C1" to="C1_C0" fromLane="0" toLane="0" via=":C1_9_0" tl="C1" linkIndex="9" dir="r" state="o"/>
    <connection from="B1_C1" to="C1_D1" fromLane="0" toLane="0" via=":C1_10_0" tl="C1" linkIndex="10" dir="s" state="o"/>
    <connection from="B1_C1" to="C1_C2" fromLane="0" toLane="0" via=":C1_11_0" tl="C1" linkIndex="11" dir="l" state="o"/>
    <connection from="B2_A2" to="A2_A3" fromLane="0" toLane="0" via=":A2_3_0" tl="A2" linkIndex="3" dir="r" state="o"/>
    <connection from="B2_A2" to="A2_W2" fromLane="0" toLane="0" via=":A2_4_0" tl="A2" linkIndex="4" dir="s" state="o"/>
    <connection from="B2_A2" to="A2_A1" fromLane="0" toLane="0" via=":A2_5_0" tl="A2" linkIndex="5" dir="l" state="o"/>
    <connection from="B2_B1" to="B1_A1" fromLane="0" toLane="0" via=":B1_0_0" tl="B1" linkIndex="0" dir="r" state="O"/>
    <connection from="B2_B1" to="B1_B0" fromLane="0" toLane="0" via=":B1_1_0" tl="B1" linkIndex="1" dir="s" state="O"/>
    <connection from="B2_B1" to="B1_C1" fromLane="0" toLane="0" via=":B1_2_0" tl="B1" linkIndex="2" dir="l" state="o"/>
    <connection from="B2_B3" to="B3_C3" fromLane="0" toLane="0" via=":B3_6_0" tl="B3" linkIndex="6" dir="r" state="O"/>
    <connection from="B2_B3" to="B3_B4" fromLane="0" toLane="0" via=":B3_7_0" tl="B3" linkIndex="7" dir="s" state="O"/>
    <connection from="B2_B3" to="B3_A3" fromLane="0" toLane="0" via=":B3_8_0" tl="B3" linkIndex="8" dir="l" state="o"/>
    <connection from="B2_C2" to="C2_C1" fromLane="0" toLane="0" via=":C2_9_0" tl="C2" linkIndex="9" dir="r" state="o"/>
    <connection from="B2_C2" to="C2_D2" fromLane="0" toLane="0" via=":C2_10_0" tl="C2" linkIndex="10" dir="s" state="o"/>
    <connection from="B2_C2" to="C2_C3" fromLane="0" toLane="0" via=":C2_11_0" tl="C2" linkIndex="11" dir="l" state="o"/>
    <connection from="B3_A3" to="A3_A4" fromLane="0" toLane="0" via=":A3_3_0" tl="A3" linkIndex="3" dir="r" state="o"/>
    <connection from="B3_A3" to="A3_W3" fromLane="0" toLane="0" via=":A3_4_0" tl="A3" linkIndex="4" dir="s" state="o"/>
    <connection from="B3_A3" to="A3_A2" fromLane="0" toLane="0" via=":A3_5_0" tl="A3" linkIndex="5" dir="l" state="o"/>
    <connection from="B3_B2" to="B2_A2" fromLane="0" toLane="0" via=":B2_0_0" tl="B2" linkIndex="0" dir="r" state="O"/>
    <connection from="B3_B2" to="B2_B1" fromLane="0" toLane="0" via=":B2_1_0" tl="B2" linkIndex="1" dir="s" state="O"/>
    <connection from="B3_B2" to="B2_C2" fromLane="0" toLane="0" via=":B2_2_0" tl="B2" linkIndex="2" dir="l" state="o"/>
    <connection from="B3_B4" to="B4_C4" fromLane="0" toLane="0" via=":B4_6_0" tl="B4" linkIndex="6" dir="r" state="O"/>
    <connection from="B3_B4" to="B4_B5" fromLane="0" toLane="0" via=":B4_7_0" tl="B4" linkIndex="7" dir="s" state="O"/>
    <connection from="B3_B4" to="B4_A4" fromLane="0" toLane="0" via=":B4_8_0" tl="B4" linkIndex="8" dir="l" state="o"/>
    <connection from="B3_C3" to="C3_C2" fromLane="0" toLane="0" via=":C3_9_0" tl="C3" linkIndex="9" dir="r" state="o"/>
    <connection from="B3_C3" to="C3_D3" fromLane="0" toLane="0" via=":C3_10_0" tl="C3" linkIndex="10" dir="s" state="o"/>
    <connection from="B3_C3" to="C3_C4" fromLane="0" toLane="0" via=":C3_11_0" tl="C3" linkIndex="11" dir="l" state="o"/>
    <connection from="B4_A4" to="A4_A5" fromLane="0" toLane="0" via=":A4_3_0" tl="A4" linkIndex="3" dir="r" state="o"/>
    <connection from="B4_A4" to="A4_W4" fromLane="0" toLane="0" via=":A4_4_0" tl="A4" linkIndex="4" dir="s" state="o"/>
    <connection from="B4_A4" to="A4_A3" fromLane="0" toLane="0" via=":A4_5_0" tl="A4" linkIndex="5" dir="l" state="o"/>
    <connection from="B4_B3" to="B3_A3" fromLane="0" toLane="0" via=":B3_0_0" tl="B3" linkIndex="0" dir="r" state="O"/>
    <connection from="B4_B3" to="B3_B2" fromLane="0" toLane="0" via=":B3_1_0" tl="B3" linkIndex="1" dir="s" state="O"/>
    <connection from="B4_B3" to="B3_C3" fromLane="0" toLane="0" via=":B3_2_0" tl="B3" linkIndex="2" dir="l" state="o"/>
    <connection from="B4_B5" to="B5_C5" fromLane="0" toLane="0" via=":B5_6_0" tl="B5" linkIndex="6" dir="r" state="O"/>
    <connection from="B4_B5" to="B5_B6" fromLane="0" toLane="0" via=":B5_7_0" tl="B5" linkIndex="7" dir="s" state="O"/>
    <connection from="B4_B5" to="B5_A5" fromLane="0" toLane="0" via=":B5_8_0" tl="B5" linkIndex="8" dir="l" state="o"/>
    <connection from="B4_C4" to="C4_C3" fromLane="0" toLane="0" via=":C4_9_0" tl="C4" linkIndex="9" dir="r" state="o"/>
    <connection from="B4_C4" to="C4_D4" fromLane="0" toLane="0" via=":C4_10_0" tl="C4" linkIndex="10" dir="s" state="o"/>
    <connection from="B4_C4" to="C4_C5" fromLane="0" toLane="0" via=":C4_11_0" tl="C4" linkIndex="11" dir="l" state="o"/>
    <connection from="B5_A5" to="A5_A6" fromLane="0" toLane="0" via=":A5_3_0" tl="A5" linkIndex="3" dir="r" state="o"/>
    <connection from="B5_A5" to="A5_W5" fromLane="0" toLane="0" via=":A5_4_0" tl="A5" linkIndex="4" dir="s" state="o"/>
    <connection from="B5_A5" to="A5_A4" fromLane="0" toLane="0" via=":A5_5_0" tl="A5" linkIndex="5" dir="l" state="o"/>
    <connection from="B5_B4" to="B4_A4" fromLane="0" toLane="0" via=":B4_0_0" tl="B4" linkIndex="0" dir="r" state="O"/>
    <connection from="B5_B4" to="B4_B3" fromLane="0" toLane="0" via=":B4_1_0" tl="B4" linkIndex="1" dir="s" state="O"/>
    <connection from="B5_B4" to="B4_C4" fromLane="0" toLane="0" via=":B4_2_0" tl="B4" linkIndex="2" dir="l" state="o"/>
    <connection from="B5_C5" to="C5_C4" fromLane="0" toLane="0" via=":C5_9_0" tl="C5" linkIndex="9" dir="r" state="o"/>
    <connection from="B5_C5" to="C5_D5" fromLane="0" toLane="0" via=":C5_10_0" tl="C5" linkIndex="10" dir="s" state="o"/>
    <connection from="B5_C5" to="C5_C6" fromLane="0" toLane="0" via=":C5_11_0" tl="C5" linkIndex="11" dir="l" state="o"/>
    <connection from="B6_B5" to="B5_A5" fromLane="0" toLane="0" via=":B5_0_0" tl="B5" linkIndex="0" dir="r" state="O"/>
    <connection from="B6_B5" to="B5_B4" fromLane="0" toLane="0" via=":B5_1_0" tl="B5" linkIndex="1" dir="s" state="O"/>
    <connection from="B6_B5" to="B5_C5" fromLane="0" toLane="0" via=":B5_2_0" tl="B5" linkIndex="2" dir="l" state="o"/>
    <connection from="C0_C1" to="C1_D1" fromLane="0" toLane="0" via=":C1_6_0" tl="C1" linkIndex="6" dir="r" state="O"/>
    <connection from="C0_C1" to="C1_C2" fromLane="0" toLane="0" via=":C1_7_0" tl="C1" linkIndex="7" dir="s" state="O"/>
    <connection from="C0_C1" to="C1_B1" fromLane="0" toLane="0" via=":C1_8_0" tl="C1" linkIndex="8" dir="l" state="o"/>
    <connection from="C1_B1" to="B1_B2" fromLane="0" toLane="0" via=":B1_3_0" tl="B1" linkIndex="3" dir="r" state="o"/>
    <connection from="C1_B1" to="B1_A1" fromLane="0" toLane="0" via=":B1_4_0" tl="B1" linkIndex="4" dir="s" state="o"/>
    <connection from="C1_B1" to="B1_B0" fromLane="0" toLane="0" via=":B1_5_0" tl="B1" linkIndex="5" dir="l" state="o"/>
    <connection from="C1_C2" to="C2_D2" fromLane="0" toLane="0" via=":C2_6_0" tl="C2" linkIndex="6" dir="r" state="O"/>
    <connection from="C1_C2" to="C2_C3" fromLane="0" toLane="0" via=":C2_7_0" tl="C2" linkIndex="7" dir="s" state="O"/>
    <connection from="C1_C2" to="C2_B2" fromLane="0" toLane="0" via=":C2_8_0" tl="C2" linkIndex="8" dir="l" state="o"/>
    <connection from="C1_D1" to="D1_D0" fromLane="0" toLane="0" via=":D1_9_0" tl="D1" linkIndex="9" dir="r" state="o"/>
    <connection from="C1_D1" to="D1_E1" fromLane="0" toLane="0" via=":D1_10_0" tl="D1" linkIndex="10" dir="s" state="o"/>
    <connection from="C1_D1" to="D1_D2" fromLane="0" toLane="0" via=":D1_11_0" tl="D1" linkIndex="11" dir="l" state="o"/>
    <connection from="C2_B2" to="B2_B3" fromLane="0" toLane="0" via=":B2_3_0" tl="B2" linkIndex="3" dir="r" state="o"/>
    <connection from="C2_B2" to="B2_A2" fromLane="0" toLane="0" via=":B2_4_0" tl="B2" linkIndex="4" dir="s" state="o"/>
    <connection from="C2_B2" to="B2_B1" fromLane="0" toLane="0" via=":B2_5_0" tl="B2" linkIndex="5" dir="l" state="o"/>
    <connection from="C2_C1" to="C1_B1" fromLane="0" toLane="0" via=":C1_0_0" tl="C1" linkIndex="0" dir="r" state="O"/>
    <connection from="C2_C1" to="C1_C0" fromLane="0" toLane="0" via=":C1_1_0" tl="C1" linkIndex="1" dir="s" state="O"/>
    <connection from="C2_C1" to="C1_D1" fromLane="0" toLane="0" via=":C1_2_0" tl="C1" linkIndex="2" dir="l" state="o"/>
    <connection from="C2_C3" to="C3_D3" fromLane="0" toLane="0" via=":C3_6_0" tl="C3" linkIndex="6" dir="r" state="O"/>
    <connection from="C2_C3" to="C3_C4" fromLane="0" toLane="0" via=":C3_7_0" tl="C3" linkIndex="7" dir="s" state="O"/>
    <connection from="C2_C3" to="C3_B3" fromLane="0" toLane="0" via=":C3_8_0" tl="C3" linkIndex="8" dir="l" state="o"/>
    <connection from="C2_D2" to="D2_D1" fromLane="0" toLane="0" via=":D2_9_0" tl="D2" linkIndex="9" dir="r" state="o"/>
    <connection from="C2_D2" to="D2_E2" fromLane="0" toLane="0" via=":D2_10_0" tl="D2" linkIndex="10" dir="s" state="o"/>
    <connection from="C2_D2" to="D2_D3" fromLane="0" toLane="0" via=":D2_11_0" tl="D2" linkIndex="11" dir="l" state="o"/>
    <connection from="C3_B3" to="B3_B4" fromLane="0" toLane="0" via=":B3_3_0" tl="B3" linkIndex="3" dir="r" state="o"/>
    <connection from="C3_B3" to="B3_A3" fromLane="0" toLane="0" via=":B3_4_0" tl="B3" linkIndex="4" dir="s" state="o"/>
    <connection from="C3_B3" to="B3_B2" fromLane="0" toLane="0" via=":B3_5_0" tl="B3" linkIndex="5" dir="l" state="o"/>
    <connection from="C3_C2" to="C2_B2" fromLane="0" toLane="0" via=":C2_0_0" tl="C2" linkIndex="0" dir="r" state="O"/>
    <connection from="C3_C2" to="C2_C1" fromLane="0" toLane="0" via=":C2_1_0" tl="C2" linkIndex="1" dir="s" state="O"/>
    <connection from="C3_C2" to="C2_D2" fromLane="0" toLane="0" via=":C2_2_0" tl="C2" linkIndex="2" dir="l" state="o"/>
    <connection from="C3_C4" to="C4_D4" fromLane="0" toLane="0" via=":C4_6_0" tl="C4" linkIndex="6" dir="r" state="O"/>
    <connection from="C3_C4" to="C4_C5" fromLane="0" toLane="0" via=":C4_7_0" tl="C4" linkIndex="7" dir="s" state="O"/>
    <connection from="C3_C4" to="C4_B4" fromLane="0" toLane="0" via=":C4_8_0" tl="C4" linkIndex="8" dir="l" state="o"/>
    <connection from="C3_D3" to="D3_D2" fromLane="0" toLane="0" via=":D3_9_0" tl="D3" linkIndex="9" dir="r" state="o"/>
    <connection from="C3_D3" to="D3_E3" fromLane="0" toLane="0" via=":D3_10_0" tl="D3" linkIndex="10" dir="s" state="o"/>
    <connection from="C3_D3" to="D3_D4" fromLane="0" toLane="0" via=":D3_11_0" tl="D3" linkIndex="11" dir="l" state="o"/>
    <connection from="C4_B4" to="B4_B5" fromLane="0" toLane="0" via=":B4_3_0" tl="B4" linkIndex="3" dir="r" state="o"/>
    <connection from="C4_B4" to="B4_A4" fromLane="0" toLane="0" via=":B4_4_0" tl="B4" linkIndex="4" dir="s" state="o"/>
    <connection from="C4_B4" to="B4_B3" fromLane="0" toLane="0" via=":B4_5_0" tl="B4" linkIndex="5" dir="l" state="o"/>
    <connection from="C4_C3" to="C3_B3" fromLane="0" toLane="0" via=":C3_0_0" tl="C3" linkIndex="0" dir="r" state="O"/>
    <connection from="C4_C3" to="C3_C2" fromLane="0" toLane="0" via=":C3_1_0" tl="C3" linkIndex="1" dir="s" state="O"/>
    <connection from="C4_C3" to="C3_D3" fromLane="0" toLane="0" via=":C3_2_0" tl="C3" linkIndex="2" dir="l" state="o"/>
    <connection from="C4_C5" to="C5_D5" fromLane="0" toLane="0" via=":C5_6_0" tl="C5" linkIndex="6" dir="r" state="O"/>
    <connection from="C4_C5" to="C5_C6" fromLane="0" toLane="0" via=":C5_7_0" tl="C5" linkIndex="7" dir="s" state="O"/>
    <connection from="C4_C5" to="C5_B5" fromLane="0" toLane="0" via=":C5_8_0" tl="C5" linkIndex="8" dir="l" state="o"/>
    <connection from="C4_D4" to="D4_D3" fromLane="0" toLane="0" via=":D4_9_0" tl="D4" linkIndex="9" dir="r" state="o"/>
    <connection from="C4_D4" to="D4_E4" fromLane="0" toLane="0" via=":D4_10_0" tl="D4" linkIndex="10" dir="s" state="o"/>
    <connection from="C4_D4" to="D4_D5" fromLane="0" toLane="0" via=":D4_11_0" tl="D4" linkIndex="11" dir="l" state="o"/>
    <connection from="C5_B5" to="B5_B6" fromLane="0" toLane="0" via=":B5_3_0" tl="B5" linkIndex="3" dir="r" state="o"/>
    <connection from="C5_B5" to="B5_A5" fromLane="0" toLane="0" via=":B5_4_0" tl="B5" linkIndex="4" dir="s" state="o"/>
    <connection from="C5_B5" to="B5_B4" fromLane="0" toLane="0" via=":B5_5_0" tl="B5" linkIndex="5" dir="l" state="o"/>
    <connection from="C5_C4" to="C4_B4" fromLane="0" toLane="0" via=":C4_0_0" tl="C4" linkIndex="0" dir="r" state="O"/>
    <connection from="C5_C4" to="C4_C3" fromLane="0" toLane="0" via=":C4_1_0" tl="C4" linkIndex="1" dir="s" state="O"/>
    <connection from="C5_C4" to="C4_D4" fromLane="0" toLane="0" via=":C4_2_0" tl="C4" linkIndex="2" dir="l" state="o"/>
    <connection from="C5_D5" to="D5_D4" fromLane="0" toLane="0" via=":D5_9_0" tl="D5" linkIndex="9" dir="r" state="o"/>
    <connection from="C5_D5" to="D5_E5" fromLane="0" toLane="0" via=":D5_10_0" tl="D5" linkIndex="10" dir="s" state="o"/>
    <connection from="C5_D5" to="D5_D6" fromLane="0" toLane="0" via=":D5_11_0" tl="D5" linkIndex="11" dir="l" state="o"/>
    <connection from="C6_C5" to="C5_B5" fromLane="0" toLane="0" via=":C5_0_0" tl="C5" linkIndex="0" dir="r" state="O"/>
    <connection from="C6_C5" to="C5_C4" fromLane="0" toLane="0" via=":C5_1_0" tl="C5" linkIndex="1" dir="s" state="O"/>
    <connection from="C6_C5" to="C5_D5" fromLane="0" toLane="0" via=":C5_2_0" tl="C5" linkIndex="2" dir="l" state="o"/>
    <connection from="D0_D1" to="D1_E1" fromLane="0" toLane="0" via=":D1_6_0" tl="D1" linkIndex="6" dir="r" state="O"/>
    <connection from="D0_D1" to="D1_D2" fromLane="0" toLane="0" via=":D1_7_0" tl="D1" linkIndex="7" dir="s" state="O"/>
    <connection from="D0_D1" to="D1_C1" fromLane="0" toLane="0" via=":D1_8_0" tl="D1" linkIndex="8" dir="l" state="o"/>
    <connection from="D1_C1" to="C1_C2" fromLane="0" toLane="0" via=":C1_3_0" tl="C1" linkIndex="3" dir="r" state="o"/>
    <connection from="D1_C1" to="C1_B1" fromLane="0" toLane="0" via=":C1_4_0" tl="C1" linkIndex="4" dir="s" state="o"/>
    <connection from="D1_C1" to="C1_C0" fromLane="0" toLane="0" via=":C1_5_0" tl="C1" linkIndex="5" dir="l" state="o"/>
    <connection from="D1_D2" to="D2_E2" fromLane="0" toLane="0" via=":D2_6_0" tl="D2" linkIndex="6" dir="r" state="O"/>
    <connection from="D1_D2" to="D2_D3" fromLane="0" toLane="0" via=":D2_7_0" tl="D2" linkIndex="7" dir="s" state="O"/>
    <connection from="D1_D2" to="D2_C2" fromLane="0" toLane="0" via=":D2_8_0" tl="D2" linkIndex="8" dir="l" state="o"/>
    <connection from="D1_E1" to="E1_E0" fromLane="0" toLane="0" via=":E1_9_0" tl="E1" linkIndex="9" dir="r" state="o"/>
    <connection from="D1_E1" to="E1_Z1" fromLane="0" toLane="0" via=":E1_10_0" tl="E1" linkIndex="10" dir="s" state="o"/>
    <connection from="D1_E1" to="E1_E2" fromLane="0" toLane="0" via=":E1_11_0" tl="E1" linkIndex="11" dir="l" state="o"/>
    <connection from="D2_C2" to="C2_C3" fromLane="0" toLane="0" via=":C2_3_0" tl="C2" linkIndex="3" dir="r" state="o"/>
    <connection from="D2_C2" to="C2_B2" fromLane="0" toLane="0" via=":C2_4_0" tl="C2" linkIndex="4" dir="s" state="o"/>
    <connection from="D2_C2" to="C2_C1" fromLane="0" toLane="0" via=":C2_5_0" tl="C2" linkIndex="5" dir="l" state="o"/>
    <connection from="D2_D1" to="D1_C1" fromLane="0" toLane="0" via=":D1_0_0" tl="D1" linkIndex="0" dir="r" state="O"/>
    <connection from="D2_D1" to="D1_D0" fromLane="0" toLane="0" via=":D1_1_0" tl="D1" linkIndex="1" dir="s" state="O"/>
    <connection from="D2_D1" to="D1_E1" fromLane="0" toLane="0" via=":D1_2_0" tl="D1" linkIndex="2" dir="l" state="o"/>
    <connection from="D2_D3" to="D3_E3" fromLane="0" toLane="0" via=":D3_6_0" tl="D3" linkIndex="6" dir="r" state="O"/>
    <connection from="D2_D3" to="D3_D4" fromLane="0" toLane="0" via=":D3_7_0" tl="D3" linkIndex="7" dir="s" state="O"/>
    <connection from="D2_D3" to="D3_C3" fromLane="0" toLane="0" via=":D3_8_0" tl="D3" linkIndex="8" dir="l" state="o"/>
    <connection from="D2_E2" to="E2_E1" fromLane="0" toLane="0" via=":E2_9_0" tl="E2" linkIndex="9" dir="r" state="o"/>
    <connection from="D2_E2" to="E2_Z2" fromLane="0" toLane="0" via=":E2_10_0" tl="E2" linkIndex="10" dir="s" state="o"/>
    <connection from="D2_E2" to="E2_E3" fromLane="0" toLane="0" via=":E2_11_0" tl="E2" linkIndex="11" dir="l" state="o"/>
    <connection from="D3_C3" to="C3_C4" fromLane="0" toLane="0" via=":C3_3_0" tl="C3" linkIndex="3" dir="r" state="o"/>
    <connection from="D3_C3" to="C3_B3" fromLane="0" toLane="0" via=":C3_4_0" tl="C3" linkIndex="4" dir="s" state="o"/>
    <connection from="D3_C3" to="C3_C2" fromLane="0" toLane="0" via=":C3_5_0" tl="C3" linkIndex="5" dir="l" state="o"/>
    <connection from="D3_D2" to="D2_C2" fromLane="0" toLane="0" via=":D2_0_0" tl="D2" linkIndex="0" dir="r" state="O"/>
    <connection from="D3_D2" to="D2_D1" fromLane="0" toLane="0" via=":D2_1_0" tl="D2" linkIndex="1" dir="s" state="O"/>
    <connection from="D3_D2" to="D2_E2" fromLane="0" toLane="0" via=":D2_2_0" tl="D2" linkIndex="2" dir="l" state="o"/>
    <connection from="D3_D4" to="D4_E4" fromLane="0" toLane="0" via=":D4_6_0" tl="D4" linkIndex="6" dir="r" state="O"/>
    <connection from="D3_D4" to="D4_D5" fromLane="0" toLane="0" via=":D4_7_0" tl="D4" linkIndex="7" dir="s" state="O"/>
    <connection from="D3_D4" to="D4_C4" fromLane="0" toLane="0" via=":D4_8_0" tl="D4" linkIndex="8" dir="l" state="o"/>
    <connection from="D3_E3" to="E3_E2" fromLane="0" toLane="0" via=":E3_9_0" tl="E3" linkIndex="9" dir="r" state="o"/>
    <connection from="D3_E3" to="E3_Z3" fromLane="0" toLane="0" via=":E3_10_0" tl="E3" linkIndex="10" dir="s" state="o"/>
    <connection from="D3_E3" to="E3_E4" fromLane="0" toLane="0" via=":E3_11_0" tl="E3" linkIndex="11" dir="l" state="o"/>
    <connection from="D4_C4" to="C4_C5" fromLane="0" toLane="0" via=":C4_3_0" tl="C4" linkIndex="3" dir="r" state="o"/>
    <connection from="D4_C4" to="C4_B4" fromLane="0" toLane="0" via=":C4_4_0" tl="C4" linkIndex="4" dir="s" state="o"/>
    <connection from="D4_C4" to="C4_C3" fromLane="0" toLane="0" via=":C4_5_0" tl="C4" linkIndex="5" dir="l" state="o"/>
    <connection from="D4_D3" to="D3_C3" fromLane="0" toLane="0" via=":D3_0_0" tl="D3" linkIndex="0" dir="r" state="O"/>
    <connection from="D4_D3" to="D3_D2" fromLane="0" toLane="0" via=":D3_1_0" tl="D3" linkIndex="1" dir="s" state="O"/>
    <connection from="D4_D3" to="D3_E3" fromLane="0" toLane="0" via=":D3_2_0" tl="D3" linkIndex="2" dir="l" state="o"/>
    <connection from="D4_D5" to="D5_E5" fromLane="0" toLane="0" via=":D5_6_0" tl="D5" linkIndex="6" dir="r" state="O"/>
    <connection from="D4_D5" to="D5_D6" fromLane="0" toLane="0" via=":D5_7_0" tl="D5" linkIndex="7" dir="s" state="O"/>
    <connection from="D4_D5" to="D5_C5" fromLane="0" toLane="0" via=":D5_8_0" tl="D5" linkIndex="8" dir="l" state="o"/>
    <connection from="D4_E4" to="E4_E3" fromLane="0" toLane="0" via=":E4_9_0" tl="E4" linkIndex="9" dir="r" state="o"/>
    <connection from="D4_E4" to="E4_Z4" fromLane="0" toLane="0" via=":E4_10_0" tl="E4" linkIndex="10" dir="s" state="o"/>
    <connection from="D4_E4" to="E4_E5" fromLane="0" toLane="0" via=":E4_11_0" tl="E4" linkIndex="11" dir="l" state="o"/>
    <connection from="D5_C5" to="C5_C6" fromLane="0" toLane="0" via=":C5_3_0" tl="C5" linkIndex="3" dir="r" state="o"/>
    <connection from="D5_C5" to="C5_B5" fromLane="0" toLane="0" via=":C5_4_0" tl="C5" linkIndex="4" dir="s" state="o"/>
    <connection from="D5_C5" to="C5_C4" fromLane="0" toLane="0" via=":C5_5_0" tl="C5" linkIndex="5" dir="l" state="o"/>
    <connection from="D5_D4" to="D4_C4" fromLane="0" toLane="0" via=":D4_0_0" tl="D4" linkIndex="0" dir="r" state="O"/>
    <connection from="D5_D4" to="D4_D3" fromLane="0" toLane="0" via=":D4_1_0" tl="D4" linkIndex="1" dir="s" state="O"/>
    <connection from="D5_D4" to="D4_E4" fromLane="0" toLane="0" via=":D4_2_0" tl="D4" linkIndex="2" dir="l" state="o"/>
    <connection from="D5_E5" to="E5_E4" fromLane="0" toLane="0" via=":E5_9_0" tl="E5" linkIndex="9" dir="r" state="o"/>
    <connection from="D5_E5" to="E5_Z5" fromLane="0" toLane="0" via=":E5_10_0" tl="E5" linkIndex="10" dir="s" state="o"/>
    <connection from="D5_E5" to="E5_E6" fromLane="0" toLane="0" via=":E5_11_0" tl="E5" linkIndex="11" dir="l" state="o"/>
    <connection from="D6_D5" to="D5_C5" fromLane="0" toLane="0" via=":D5_0_0" tl="D5" linkIndex="0" dir="r" state="O"/>
    <connection from="D6_D5" to="D5_D4" fromLane="0" toLane="0" via=":D5_1_0" tl="D5" linkIndex="1" dir="s" state="O"/>
    <connection from="D6_D5" to="D5_E5" fromLane="0" toLane="0" via=":D5_2_0" tl="D5" linkIndex="2" dir="l" state="o"/>
    <connection from="E0_E1" to="E1_Z1" fromLane="0" toLane="0" via=":E1_6_0" tl="E1" linkIndex="6" dir="r" state="O"/>
    <connection from="E0_E1" to="E1_E2" fromLane="0" toLane="0" via=":E1_7_0" tl="E1" linkIndex="7" dir="s" state="O"/>
    <connection from="E0_E1" to="E1_D1" fromLane="0" toLane="0" via=":E1_8_0" tl="E1" linkIndex="8" dir="l" state="o"/>
    <connection from="E1_D1" to="D1_D2" fromLane="0" toLane="0" via=":D1_3_0" tl="D1" linkIndex="3" dir="r" state="o"/>
    <connection from="E1_D1" to="D1_C1" fromLane="0" toLane="0" via=":D1_4_0" tl="D1" linkIndex="4" dir="s" state="o"/>
    <connection from="E1_D1" to="D1_D0" fromLane="0" toLane="0" via=":D1_5_0" tl="D1" linkIndex="5" dir="l" state="o"/>
    <connection from="E1_E2" to="E2_Z2" fromLane="0" toLane="0" via=":E2_6_0" tl="E2" linkIndex="6" dir="r" state="O"/>
    <connection from="E1_E2" to="E2_E3" fromLane="0" toLane="0" via=":E2_7_0" tl="E2" linkIndex="7" dir="s" state="O"/>
    <connection from="E1_E2" to="E2_D2" fromLane="0" toLane="0" via=":E2_8_0" tl="E2" linkIndex="8" dir="l" state="o"/>
    <connection from="E2_D2" to="D2_D3" fromLane="0" toLane="0" via=":D2_3_0" tl="D2" linkIndex="3" dir="r" state="o"/>
    <connection from="E2_D2" to="D2_C2" fromLane="0" toLane="0" via=":D2_4_0" tl="D2" linkIndex="4" dir="s" state="o"/>
    <connection from="E2_D2" to="D2_D1" fromLane="0" toLane="0" via=":D2_5_0" tl="D2" linkIndex="5" dir="l" state="o"/>
    <connection from="E2_E1" to="E1_D1" fromLane="0" toLane="0" via=":E1_0_0" tl="E1" linkIndex="0" dir="r" state="O"/>
    <connection from="E2_E1" to="E1_E0" fromLane="0" toLane="0" via=":E1_1_0" tl="E1" linkIndex="1" dir="s" state="O"/>
    <connection from="E2_E1" to="E1_Z1" fromLane="0" toLane="0" via=":E1_2_0" tl="E1" linkIndex="2" dir="l" state="o"/>
    <connection from="E2_E3" to="E3_Z3" fromLane="0" toLane="0" via=":E3_6_0" tl="E3" linkIndex="6" dir="r" state="O"/>
    <connection from="E2_E3" to="E3_E4" fromLane="0" toLane="0" via=":E3_7_0" tl="E3" linkIndex="7" dir="s" state="O"/>
    <connection from="E2_E3" to="E3_D3" fromLane="0" toLane="0" via=":E3_8_0" tl="E3" linkIndex="8" dir="l" state="o"/>
    <connection from="E3_D3" to="D3_D4" fromLane="0" toLane="0" via=":D3_3_0" tl="D3" linkIndex="3" dir="r" state="o"/>
    <connection from="E3_D3" to="D3_C3" fromLane="0" toLane="0" via=":D3_4_0" tl="D3" linkIndex="4" dir="s" state="o"/>
    <connection from="E3_D3" to="D3_D2" fromLane="0" toLane="0" via=":D3_5_0" tl="D3" linkIndex="5" dir="l" state="o"/>
    <connection from="E3_E2" to="E2_D2" fromLane="0" toLane="0" via=":E2_0_0" tl="E2" linkIndex="0" dir="r" state="O"/>
    <connection from="E3_E2" to="E2_E1" fromLane="0" toLane="0" via=":E2_1_0" tl="E2" linkIndex="1" dir="s" state="O"/>
    <connection from="E3_E2" to="E2_Z2" fromLane="0" toLane="0" via=":E2_2_0" tl="E2" linkIndex="2" dir="l" state="o"/>
    <connection from="E3_E4" to="E4_Z4" fromLane="0" toLane="0" via=":E4_6_0" tl="E4" linkIndex="6" dir="r" state="O"/>
    <connection from="E3_E4" to="E4_E5" fromLane="0" toLane="0" via=":E4_7_0" tl="E4" linkIndex="7" dir="s" state="O"/>
    <connection from="E3_E4" to="E4_D4" fromLane="0" toLane="0" via=":E4_8_0" tl="E4" linkIndex="8" dir="l" state="o"/>
    <connection from="E4_D4" to="D4_D5" fromLane="0" toLane="0" via=":D4_3_0" tl="D4" linkIndex="3" dir="r" state="o"/>
    <connection from="E4_D4" to="D4_C4" fromLane="0" toLane="0" via=":D4_4_0" tl="D4" linkIndex="4" dir="s" state="o"/>
    <connection from="E4_D4" to="D4_D3" fromLane="0" toLane="0" via=":D4_5_0" tl="D4" linkIndex="5" dir="l" state="o"/>
    <connection from="E4_E3" to="E3_D3" fromLane="0" toLane="0" via=":E3_0_0" tl="E3" linkIndex="0" dir="r" state="O"/>
    <connection from="E4_E3" to="E3_E2" fromLane="0" toLane="0" via=":E3_1_0" tl="E3" linkIndex="1" dir="s" state="O"/>
    <connection from="E4_E3" to="E3_Z3" fromLane="0" toLane="0" via=":E3_2_0" tl="E3" linkIndex="2" dir="l" state="o"/>
    <connection from="E4_E5" to="E5_Z5" fromLane="0" toLane="0" via=":E5_6_0" tl="E5" linkIndex="6" dir="r" state="O"/>
    <connection from="E4_E5" to="E5_E6" fromLane="0" toLane="0" via=":E5_7_0" tl="E5" linkIndex="7" dir="s" state="O"/>
    <connection from="E4_E5" to="E5_D5" fromLane="0" toLane="0" via=":E5_8_0" tl="E5" linkIndex="8" dir="l" state="o"/>
    <connection from="E5_D5" to="D5_D6" fromLane="0" toLane="0" via=":D5_3_0" tl="D5" linkIndex="3" dir="r" state="o"/>
    <connection from="E5_D5" to="D5_C5" fromLane="0" toLane="0" via=":D5_4_0" tl="D5" linkIndex="4" dir="s" state="o"/>
    <connection from="E5_D5" to="D5_D4" fromLane="0" toLane="0" via=":D5_5_0" tl="D5" linkIndex="5" dir="l" state="o"/>
    <connection from="E5_E4" to="E4_D4" fromLane="0" toLane="0" via=":E4_0_0" tl="E4" linkIndex="0" dir="r" state="O"/>
    <connection from="E5_E4" to="E4_E3" fromLane="0" toLane="0" via=":E4_1_0" tl="E4" linkIndex="1" dir="s" state="O"/>
    <connection from="E5_E4" to="E4_Z4" fromLane="0" toLane="0" via=":E4_2_0" tl="E4" linkIndex="2" dir="l" state="o"/>
    <connection from="E6_E5" to="E5_D5" fromLane="0" toLane="0" via=":E5_0_0" tl="E5" linkIndex="0" dir="r" state="O"/>
    <connection from="E6_E5" to="E5_E4" fromLane="0" toLane="0" via=":E5_1_0" tl="E5" linkIndex="1" dir="s" state="O"/>
    <connection from="E6_E5" to="E5_Z5" fromLane="0" toLane="0" via=":E5_2_0" tl="E5" linkIndex="2" dir="l" state="o"/>
    <connection from="W1_A1" to="A1_A0" fromLane="0" toLane="0" via=":A1_9_0" tl="A1" linkIndex="9" dir="r" state="o"/>
    <connection from="W1_A1" to="A1_B1" fromLane="0" toLane="0" via=":A1_10_0" tl="A1" linkIndex="10" dir="s" state="o"/>
    <connection from="W1_A1" to="A1_A2" fromLane="0" toLane="0" via=":A1_11_0" tl="A1" linkIndex="11" dir="l" state="o"/>
    <connection from="W2_A2" to="A2_A1" fromLane="0" toLane="0" via=":A2_9_0" tl="A2" linkIndex="9" dir="r" state="o"/>
    <connection from="W2_A2" to="A2_B2" fromLane="0" toLane="0" via=":A2_10_0" tl="A2" linkIndex="10" dir="s" state="o"/>
    <connection from="W2_A2" to="A2_A3" fromLane="0" toLane="0" via=":A2_11_0" tl="A2" linkIndex="11" dir="l" state="o"/>
    <connection from="W3_A3" to="A3_A2" fromLane="0" toLane="0" via=":A3_9_0" tl="A3" linkIndex="9" dir="r" state="o"/>
    <connection from="W3_A3" to="A3_B3" fromLane="0" toLane="0" via=":A3_10_0" tl="A3" linkIndex="10" dir="s" state="o"/>
    <connection from="W3_A3" to="A3_A4" fromLane="0" toLane="0" via=":A3_11_0" tl="A3" linkIndex="11" dir="l" state="o"/>
    <connection from="W4_A4" to="A4_A3" fromLane="0" toLane="0" via=":A4_9_0" tl="A4" linkIndex="9" dir="r" state="o"/>
    <connection from="W4_A4" to="A4_B4" fromLane="0" toLane="0" via=":A4_10_0" tl="A4" linkIndex="10" dir="s" state="o"/>
    <connection from="W4_A4" to="A4_A5" fromLane="0" toLane="0" via=":A4_11_0" tl="A4" linkIndex="11" dir="l" state="o"/>
    <connection from="W5_A5" to="A5_A4" fromLane="0" toLane="0" via=":A5_9_0" tl="A5" linkIndex="9" dir="r" state="o"/>
    <connection from="W5_A5" to="A5_B5" fromLane="0" toLane="0" via=":A5_10_0" tl="A5" linkIndex="10" dir="s" state="o"/>
    <connection from="W5_A5" to="A5_A6" fromLane="0" toLane="0" via=":A5_11_0" tl="A5" linkIndex="11" dir="l" state="o"/>
    <connection from="Z1_E1" to="E1_E2" fromLane="0" toLane="0" via=":E1_3_0" tl="E1" linkIndex="3" dir="r" state="o"/>
    <connection from="Z1_E1" to="E1_D1" fromLane="0" toLane="0" via=":E1_4_0" tl="E1" linkIndex="4" dir="s" state="o"/>
    <connection from="Z1_E1" to="E1_E0" fromLane="0" toLane="0" via=":E1_5_0" tl="E1" linkIndex="5" dir="l" state="o"/>
    <connection from="Z2_E2" to="E2_E3" fromLane="0" toLane="0" via=":E2_3_0" tl="E2" linkIndex="3" dir="r" state="o"/>
    <connection from="Z2_E2" to="E2_D2" fromLane="0" toLane="0" via=":E2_4_0" tl="E2" linkIndex="4" dir="s" state="o"/>
    <connection from="Z2_E2" to="E2_E1" fromLane="0" toLane="0" via=":E2_5_0" tl="E2" linkIndex="5" dir="l" state="o"/>
    <connection from="Z3_E3" to="E3_E4" fromLane="0" toLane="0" via=":E3_3_0" tl="E3" linkIndex="3" dir="r" state="o"/>
    <connection from="Z3_E3" to="E3_D3" fromLane="0" toLane="0" via=":E3_4_0" tl="E3" linkIndex="4" dir="s" state="o"/>
    <connection from="Z3_E3" to="E3_E2" fromLane="0" toLane="0" via=":E3_5_0" tl="E3" linkIndex="5" dir="l" state="o"/>
    <connection from="Z4_E4" to="E4_E5" fromLane="0" toLane="0" via=":E4_3_0" tl="E4" linkIndex="3" dir="r" state="o"/>
    <connection from="Z4_E4" to="E4_D4" fromLane="0" toLane="0" via=":E4_4_0" tl="E4" linkIndex="4" dir="s" state="o"/>
    <connection from="Z4_E4" to="E4_E3" fromLane="0" toLane="0" via=":E4_5_0" tl="E4" linkIndex="5" dir="l" state="o"/>
    <connection from="Z5_E5" to="E5_E6" fromLane="0" toLane="0" via=":E5_3_0" tl="E5" linkIndex="3" dir="r" state="o"/>
    <connection from="Z5_E5" to="E5_D5" fromLane="0" toLane="0" via=":E5_4_0" tl="E5" linkIndex="4" dir="s" state="o"/>
    <connection from="Z5_E5" to="E5_E4" fromLane="0" toLane="0" via=":E5_5_0" tl="E5" linkIndex="5" dir="l" state="o"/>

    <connection from=":A1_0" to="A1_W1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_1" to="A1_A0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_2" to="A1_B1" fromLane="0" toLane="0" via=":A1_12_0" dir="l" state="m"/>
    <connection from=":A1_12" to="A1_B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A1_3" to="A1_A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_4" to="A1_W1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_5" to="A1_A0" fromLane="0" toLane="0" via=":A1_13_0" dir="l" state="m"/>
    <connection from=":A1_13" to="A1_A0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A1_6" to="A1_B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_7" to="A1_A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_8" to="A1_W1" fromLane="0" toLane="0" via=":A1_14_0" dir="l" state="m"/>
    <connection from=":A1_14" to="A1_W1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A1_9" to="A1_A0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A1_10" to="A1_B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A1_11" to="A1_A2" fromLane="0" toLane="0" via=":A1_15_0" dir="l" state="m"/>
    <connection from=":A1_15" to="A1_A2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A2_0" to="A2_W2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A2_1" to="A2_A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_2" to="A2_B2" fromLane="0" toLane="0" via=":A2_12_0" dir="l" state="m"/>
    <connection from=":A2_12" to="A2_B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A2_3" to="A2_A3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A2_4" to="A2_W2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_5" to="A2_A1" fromLane="0" toLane="0" via=":A2_13_0" dir="l" state="m"/>
    <connection from=":A2_13" to="A2_A1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A2_6" to="A2_B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A2_7" to="A2_A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_8" to="A2_W2" fromLane="0" toLane="0" via=":A2_14_0" dir="l" state="m"/>
    <connection from=":A2_14" to="A2_W2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A2_9" to="A2_A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A2_10" to="A2_B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A2_11" to="A2_A3" fromLane="0" toLane="0" via=":A2_15_0" dir="l" state="m"/>
    <connection from=":A2_15" to="A2_A3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A3_0" to="A3_W3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A3_1" to="A3_A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A3_2" to="A3_B3" fromLane="0" toLane="0" via=":A3_12_0" dir="l" state="m"/>
    <connection from=":A3_12" to="A3_B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A3_3" to="A3_A4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A3_4" to="A3_W3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A3_5" to="A3_A2" fromLane="0" toLane="0" via=":A3_13_0" dir="l" state="m"/>
    <connection from=":A3_13" to="A3_A2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A3_6" to="A3_B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A3_7" to="A3_A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A3_8" to="A3_W3" fromLane="0" toLane="0" via=":A3_14_0" dir="l" state="m"/>
    <connection from=":A3_14" to="A3_W3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A3_9" to="A3_A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A3_10" to="A3_B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A3_11" to="A3_A4" fromLane="0" toLane="0" via=":A3_15_0" dir="l" state="m"/>
    <connection from=":A3_15" to="A3_A4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A4_0" to="A4_W4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A4_1" to="A4_A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A4_2" to="A4_B4" fromLane="0" toLane="0" via=":A4_12_0" dir="l" state="m"/>
    <connection from=":A4_12" to="A4_B4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A4_3" to="A4_A5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A4_4" to="A4_W4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A4_5" to="A4_A3" fromLane="0" toLane="0" via=":A4_13_0" dir="l" state="m"/>
    <connection from=":A4_13" to="A4_A3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A4_6" to="A4_B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A4_7" to="A4_A5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A4_8" to="A4_W4" fromLane="0" toLane="0" via=":A4_14_0" dir="l" state="m"/>
    <connection from=":A4_14" to="A4_W4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A4_9" to="A4_A3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A4_10" to="A4_B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A4_11" to="A4_A5" fromLane="0" toLane="0" via=":A4_15_0" dir="l" state="m"/>
    <connection from=":A4_15" to="A4_A5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A5_0" to="A5_W5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_1" to="A5_A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A5_2" to="A5_B5" fromLane="0" toLane="0" via=":A5_12_0" dir="l" state="m"/>
    <connection from=":A5_12" to="A5_B5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A5_3" to="A5_A6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_4" to="A5_W5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A5_5" to="A5_A4" fromLane="0" toLane="0" via=":A5_13_0" dir="l" state="m"/>
    <connection from=":A5_13" to="A5_A4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A5_6" to="A5_B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_7" to="A5_A6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A5_8" to="A5_W5" fromLane="0" toLane="0" via=":A5_14_0" dir="l" state="m"/>
    <connection from=":A5_14" to="A5_W5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":A5_9" to="A5_A4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":A5_10" to="A5_B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":A5_11" to="A5_A6" fromLane="0" toLane="0" via=":A5_15_0" dir="l" state="m"/>
    <connection from=":A5_15" to="A5_A6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_0" to="B1_A1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_1" to="B1_B0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_2" to="B1_C1" fromLane="0" toLane="0" via=":B1_12_0" dir="l" state="m"/>
    <connection from=":B1_12" to="B1_C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_3" to="B1_B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_4" to="B1_A1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_5" to="B1_B0" fromLane="0" toLane="0" via=":B1_13_0" dir="l" state="m"/>
    <connection from=":B1_13" to="B1_B0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_6" to="B1_C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_7" to="B1_B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_8" to="B1_A1" fromLane="0" toLane="0" via=":B1_14_0" dir="l" state="m"/>
    <connection from=":B1_14" to="B1_A1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B1_9" to="B1_B0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B1_10" to="B1_C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B1_11" to="B1_B2" fromLane="0" toLane="0" via=":B1_15_0" dir="l" state="m"/>
    <connection from=":B1_15" to="B1_B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_0" to="B2_A2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_1" to="B2_B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_2" to="B2_C2" fromLane="0" toLane="0" via=":B2_12_0" dir="l" state="m"/>
    <connection from=":B2_12" to="B2_C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_3" to="B2_B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_4" to="B2_A2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_5" to="B2_B1" fromLane="0" toLane="0" via=":B2_13_0" dir="l" state="m"/>
    <connection from=":B2_13" to="B2_B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_6" to="B2_C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_7" to="B2_B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_8" to="B2_A2" fromLane="0" toLane="0" via=":B2_14_0" dir="l" state="m"/>
    <connection from=":B2_14" to="B2_A2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B2_9" to="B2_B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B2_10" to="B2_C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B2_11" to="B2_B3" fromLane="0" toLane="0" via=":B2_15_0" dir="l" state="m"/>
    <connection from=":B2_15" to="B2_B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_0" to="B3_A3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_1" to="B3_B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_2" to="B3_C3" fromLane="0" toLane="0" via=":B3_12_0" dir="l" state="m"/>
    <connection from=":B3_12" to="B3_C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_3" to="B3_B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_4" to="B3_A3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_5" to="B3_B2" fromLane="0" toLane="0" via=":B3_13_0" dir="l" state="m"/>
    <connection from=":B3_13" to="B3_B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_6" to="B3_C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_7" to="B3_B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_8" to="B3_A3" fromLane="0" toLane="0" via=":B3_14_0" dir="l" state="m"/>
    <connection from=":B3_14" to="B3_A3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B3_9" to="B3_B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B3_10" to="B3_C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B3_11" to="B3_B4" fromLane="0" toLane="0" via=":B3_15_0" dir="l" state="m"/>
    <connection from=":B3_15" to="B3_B4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_0" to="B4_A4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_1" to="B4_B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_2" to="B4_C4" fromLane="0" toLane="0" via=":B4_12_0" dir="l" state="m"/>
    <connection from=":B4_12" to="B4_C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_3" to="B4_B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_4" to="B4_A4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_5" to="B4_B3" fromLane="0" toLane="0" via=":B4_13_0" dir="l" state="m"/>
    <connection from=":B4_13" to="B4_B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_6" to="B4_C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_7" to="B4_B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_8" to="B4_A4" fromLane="0" toLane="0" via=":B4_14_0" dir="l" state="m"/>
    <connection from=":B4_14" to="B4_A4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B4_9" to="B4_B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B4_10" to="B4_C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B4_11" to="B4_B5" fromLane="0" toLane="0" via=":B4_15_0" dir="l" state="m"/>
    <connection from=":B4_15" to="B4_B5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B5_0" to="B5_A5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_1" to="B5_B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_2" to="B5_C5" fromLane="0" toLane="0" via=":B5_12_0" dir="l" state="m"/>
    <connection from=":B5_12" to="B5_C5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B5_3" to="B5_B6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_4" to="B5_A5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_5" to="B5_B4" fromLane="0" toLane="0" via=":B5_13_0" dir="l" state="m"/>
    <connection from=":B5_13" to="B5_B4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B5_6" to="B5_C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_7" to="B5_B6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_8" to="B5_A5" fromLane="0" toLane="0" via=":B5_14_0" dir="l" state="m"/>
    <connection from=":B5_14" to="B5_A5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":B5_9" to="B5_B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":B5_10" to="B5_C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":B5_11" to="B5_B6" fromLane="0" toLane="0" via=":B5_15_0" dir="l" state="m"/>
    <connection from=":B5_15" to="B5_B6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_0" to="C1_B1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_1" to="C1_C0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_2" to="C1_D1" fromLane="0" toLane="0" via=":C1_12_0" dir="l" state="m"/>
    <connection from=":C1_12" to="C1_D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_3" to="C1_C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_4" to="C1_B1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_5" to="C1_C0" fromLane="0" toLane="0" via=":C1_13_0" dir="l" state="m"/>
    <connection from=":C1_13" to="C1_C0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_6" to="C1_D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_7" to="C1_C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_8" to="C1_B1" fromLane="0" toLane="0" via=":C1_14_0" dir="l" state="m"/>
    <connection from=":C1_14" to="C1_B1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C1_9" to="C1_C0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C1_10" to="C1_D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C1_11" to="C1_C2" fromLane="0" toLane="0" via=":C1_15_0" dir="l" state="m"/>
    <connection from=":C1_15" to="C1_C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_0" to="C2_B2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_1" to="C2_C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_2" to="C2_D2" fromLane="0" toLane="0" via=":C2_12_0" dir="l" state="m"/>
    <connection from=":C2_12" to="C2_D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_3" to="C2_C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_4" to="C2_B2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_5" to="C2_C1" fromLane="0" toLane="0" via=":C2_13_0" dir="l" state="m"/>
    <connection from=":C2_13" to="C2_C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_6" to="C2_D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_7" to="C2_C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_8" to="C2_B2" fromLane="0" toLane="0" via=":C2_14_0" dir="l" state="m"/>
    <connection from=":C2_14" to="C2_B2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C2_9" to="C2_C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C2_10" to="C2_D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C2_11" to="C2_C3" fromLane="0" toLane="0" via=":C2_15_0" dir="l" state="m"/>
    <connection from=":C2_15" to="C2_C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_0" to="C3_B3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_1" to="C3_C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_2" to="C3_D3" fromLane="0" toLane="0" via=":C3_12_0" dir="l" state="m"/>
    <connection from=":C3_12" to="C3_D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_3" to="C3_C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_4" to="C3_B3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_5" to="C3_C2" fromLane="0" toLane="0" via=":C3_13_0" dir="l" state="m"/>
    <connection from=":C3_13" to="C3_C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_6" to="C3_D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_7" to="C3_C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_8" to="C3_B3" fromLane="0" toLane="0" via=":C3_14_0" dir="l" state="m"/>
    <connection from=":C3_14" to="C3_B3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C3_9" to="C3_C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C3_10" to="C3_D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C3_11" to="C3_C4" fromLane="0" toLane="0" via=":C3_15_0" dir="l" state="m"/>
    <connection from=":C3_15" to="C3_C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_0" to="C4_B4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_1" to="C4_C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_2" to="C4_D4" fromLane="0" toLane="0" via=":C4_12_0" dir="l" state="m"/>
    <connection from=":C4_12" to="C4_D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_3" to="C4_C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_4" to="C4_B4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_5" to="C4_C3" fromLane="0" toLane="0" via=":C4_13_0" dir="l" state="m"/>
    <connection from=":C4_13" to="C4_C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_6" to="C4_D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_7" to="C4_C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_8" to="C4_B4" fromLane="0" toLane="0" via=":C4_14_0" dir="l" state="m"/>
    <connection from=":C4_14" to="C4_B4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C4_9" to="C4_C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C4_10" to="C4_D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C4_11" to="C4_C5" fromLane="0" toLane="0" via=":C4_15_0" dir="l" state="m"/>
    <connection from=":C4_15" to="C4_C5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C5_0" to="C5_B5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_1" to="C5_C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_2" to="C5_D5" fromLane="0" toLane="0" via=":C5_12_0" dir="l" state="m"/>
    <connection from=":C5_12" to="C5_D5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C5_3" to="C5_C6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_4" to="C5_B5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_5" to="C5_C4" fromLane="0" toLane="0" via=":C5_13_0" dir="l" state="m"/>
    <connection from=":C5_13" to="C5_C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C5_6" to="C5_D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_7" to="C5_C6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_8" to="C5_B5" fromLane="0" toLane="0" via=":C5_14_0" dir="l" state="m"/>
    <connection from=":C5_14" to="C5_B5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":C5_9" to="C5_C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":C5_10" to="C5_D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":C5_11" to="C5_C6" fromLane="0" toLane="0" via=":C5_15_0" dir="l" state="m"/>
    <connection from=":C5_15" to="C5_C6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_0" to="D1_C1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_1" to="D1_D0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_2" to="D1_E1" fromLane="0" toLane="0" via=":D1_12_0" dir="l" state="m"/>
    <connection from=":D1_12" to="D1_E1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_3" to="D1_D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_4" to="D1_C1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_5" to="D1_D0" fromLane="0" toLane="0" via=":D1_13_0" dir="l" state="m"/>
    <connection from=":D1_13" to="D1_D0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_6" to="D1_E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_7" to="D1_D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_8" to="D1_C1" fromLane="0" toLane="0" via=":D1_14_0" dir="l" state="m"/>
    <connection from=":D1_14" to="D1_C1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D1_9" to="D1_D0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D1_10" to="D1_E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D1_11" to="D1_D2" fromLane="0" toLane="0" via=":D1_15_0" dir="l" state="m"/>
    <connection from=":D1_15" to="D1_D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_0" to="D2_C2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_1" to="D2_D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_2" to="D2_E2" fromLane="0" toLane="0" via=":D2_12_0" dir="l" state="m"/>
    <connection from=":D2_12" to="D2_E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_3" to="D2_D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_4" to="D2_C2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_5" to="D2_D1" fromLane="0" toLane="0" via=":D2_13_0" dir="l" state="m"/>
    <connection from=":D2_13" to="D2_D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_6" to="D2_E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_7" to="D2_D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_8" to="D2_C2" fromLane="0" toLane="0" via=":D2_14_0" dir="l" state="m"/>
    <connection from=":D2_14" to="D2_C2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D2_9" to="D2_D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D2_10" to="D2_E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D2_11" to="D2_D3" fromLane="0" toLane="0" via=":D2_15_0" dir="l" state="m"/>
    <connection from=":D2_15" to="D2_D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_0" to="D3_C3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_1" to="D3_D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_2" to="D3_E3" fromLane="0" toLane="0" via=":D3_12_0" dir="l" state="m"/>
    <connection from=":D3_12" to="D3_E3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_3" to="D3_D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_4" to="D3_C3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_5" to="D3_D2" fromLane="0" toLane="0" via=":D3_13_0" dir="l" state="m"/>
    <connection from=":D3_13" to="D3_D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_6" to="D3_E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_7" to="D3_D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_8" to="D3_C3" fromLane="0" toLane="0" via=":D3_14_0" dir="l" state="m"/>
    <connection from=":D3_14" to="D3_C3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D3_9" to="D3_D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D3_10" to="D3_E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D3_11" to="D3_D4" fromLane="0" toLane="0" via=":D3_15_0" dir="l" state="m"/>
    <connection from=":D3_15" to="D3_D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_0" to="D4_C4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_1" to="D4_D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_2" to="D4_E4" fromLane="0" toLane="0" via=":D4_12_0" dir="l" state="m"/>
    <connection from=":D4_12" to="D4_E4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_3" to="D4_D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_4" to="D4_C4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_5" to="D4_D3" fromLane="0" toLane="0" via=":D4_13_0" dir="l" state="m"/>
    <connection from=":D4_13" to="D4_D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_6" to="D4_E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_7" to="D4_D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_8" to="D4_C4" fromLane="0" toLane="0" via=":D4_14_0" dir="l" state="m"/>
    <connection from=":D4_14" to="D4_C4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D4_9" to="D4_D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D4_10" to="D4_E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D4_11" to="D4_D5" fromLane="0" toLane="0" via=":D4_15_0" dir="l" state="m"/>
    <connection from=":D4_15" to="D4_D5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D5_0" to="D5_C5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_1" to="D5_D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_2" to="D5_E5" fromLane="0" toLane="0" via=":D5_12_0" dir="l" state="m"/>
    <connection from=":D5_12" to="D5_E5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D5_3" to="D5_D6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_4" to="D5_C5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_5" to="D5_D4" fromLane="0" toLane="0" via=":D5_13_0" dir="l" state="m"/>
    <connection from=":D5_13" to="D5_D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D5_6" to="D5_E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_7" to="D5_D6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_8" to="D5_C5" fromLane="0" toLane="0" via=":D5_14_0" dir="l" state="m"/>
    <connection from=":D5_14" to="D5_C5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":D5_9" to="D5_D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":D5_10" to="D5_E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":D5_11" to="D5_D6" fromLane="0" toLane="0" via=":D5_15_0" dir="l" state="m"/>
    <connection from=":D5_15" to="D5_D6" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_0" to="E1_D1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_1" to="E1_E0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_2" to="E1_Z1" fromLane="0" toLane="0" via=":E1_12_0" dir="l" state="m"/>
    <connection from=":E1_12" to="E1_Z1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_3" to="E1_E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_4" to="E1_D1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_5" to="E1_E0" fromLane="0" toLane="0" via=":E1_13_0" dir="l" state="m"/>
    <connection from=":E1_13" to="E1_E0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_6" to="E1_Z1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_7" to="E1_E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_8" to="E1_D1" fromLane="0" toLane="0" via=":E1_14_0" dir="l" state="m"/>
    <connection from=":E1_14" to="E1_D1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E1_9" to="E1_E0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E1_10" to="E1_Z1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E1_11" to="E1_E2" fromLane="0" toLane="0" via=":E1_15_0" dir="l" state="m"/>
    <connection from=":E1_15" to="E1_E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_0" to="E2_D2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_1" to="E2_E1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_2" to="E2_Z2" fromLane="0" toLane="0" via=":E2_12_0" dir="l" state="m"/>
    <connection from=":E2_12" to="E2_Z2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_3" to="E2_E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_4" to="E2_D2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_5" to="E2_E1" fromLane="0" toLane="0" via=":E2_13_0" dir="l" state="m"/>
    <connection from=":E2_13" to="E2_E1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_6" to="E2_Z2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_7" to="E2_E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_8" to="E2_D2" fromLane="0" toLane="0" via=":E2_14_0" dir="l" state="m"/>
    <connection from=":E2_14" to="E2_D2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E2_9" to="E2_E1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E2_10" to="E2_Z2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E2_11" to="E2_E3" fromLane="0" toLane="0" via=":E2_15_0" dir="l" state="m"/>
    <connection from=":E2_15" to="E2_E3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_0" to="E3_D3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_1" to="E3_E2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_2" to="E3_Z3" fromLane="0" toLane="0" via=":E3_12_0" dir="l" state="m"/>
    <connection from=":E3_12" to="E3_Z3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_3" to="E3_E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_4" to="E3_D3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_5" to="E3_E2" fromLane="0" toLane="0" via=":E3_13_0" dir="l" state="m"/>
    <connection from=":E3_13" to="E3_E2" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_6" to="E3_Z3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_7" to="E3_E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_8" to="E3_D3" fromLane="0" toLane="0" via=":E3_14_0" dir="l" state="m"/>
    <connection from=":E3_14" to="E3_D3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E3_9" to="E3_E2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E3_10" to="E3_Z3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E3_11" to="E3_E4" fromLane="0" toLane="0" via=":E3_15_0" dir="l" state="m"/>
    <connection from=":E3_15" to="E3_E4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_0" to="E4_D4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_1" to="E4_E3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_2" to="E4_Z4" fromLane="0" toLane="0" via=":E4_12_0" dir="l" state="m"/>
    <connection from=":E4_12" to="E4_Z4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_3" to="E4_E5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_4" to="E4_D4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_5" to="E4_E3" fromLane="0" toLane="0" via=":E4_13_0" dir="l" state="m"/>
    <connection from=":E4_13" to="E4_E3" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_6" to="E4_Z4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_7" to="E4_E5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_8" to="E4_D4" fromLane="0" toLane="0" via=":E4_14_0" dir="l" state="m"/>
    <connection from=":E4_14" to="E4_D4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E4_9" to="E4_E3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E4_10" to="E4_Z4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E4_11" to="E4_E5" fromLane="0" toLane="0" via=":E4_15_0" dir="l" state="m"/>
    <connection from=":E4_15" to="E4_E5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E5_0" to="E5_D5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_1" to="E5_E4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_2" to="E5_Z5" fromLane="0" toLane="0" via=":E5_12_0" dir="l" state="m"/>
    <connection from=":E5_12" to="E5_Z5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E5_3" to="E5_E6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_4" to="E5_D5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_5" to="E5_E4" fromLane="0" toLane="0" via=":E5_13_0" dir="l" state="m"/>
    <connection from=":E5_13" to="E5_E4" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E5_6" to="E5_Z5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_7" to="E5_E6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_8" to="E5_D5" fromLane="0" toLane="0" via=":E5_14_0" dir="l" state="m"/>
    <connection from=":E5_14" to="E5_D5" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":E5_9" to="E5_E4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":E5_10" to="E5_Z5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":E5_11" to="E5_E6" fromLane="0" toLane="0" via=":E5_15_0" dir="l" state="m"/>
    <connection from=":E5_15" to="E5_E6" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
