<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="0.00,0.00" convBoundary="-250.00,-150.00,2010.00,150.00" origBoundary="-250.00,-150.00,2010.00,150.00" projParameter="!"/>

    <edge id=":S1_0" function="internal">
        <lane id=":S1_0_0" index="0" speed="6.51" length="9.03" shape="-1.60,13.60 -1.95,11.15 -3.00,9.40 -4.75,8.35 -7.20,8.00"/>
    </edge>
    <edge id=":S1_1" function="internal">
        <lane id=":S1_1_0" index="0" speed="11.11" length="27.20" shape="-1.60,13.60 -1.60,-13.60"/>
    </edge>
    <edge id=":S1_2" function="internal">
        <lane id=":S1_2_0" index="0" speed="9.32" length="7.05" shape="-1.60,13.60 -1.05,6.95 -0.92,6.59"/>
    </edge>
    <edge id=":S1_14" function="internal">
        <lane id=":S1_14_0" index="0" speed="9.32" length="12.57" shape="-0.92,6.59 0.60,2.20 3.35,-0.65 7.20,-1.60"/>
    </edge>
    <edge id=":S1_3" function="internal">
        <lane id=":S1_3_0" index="0" speed="6.51" length="9.03" shape="7.20,8.00 4.75,8.35 3.00,9.40 1.95,11.15 1.60,13.60"/>
    </edge>
    <edge id=":S1_4" function="internal">
        <lane id=":S1_4_0" index="0" speed="15.28" length="14.40" shape="7.20,8.00 -7.20,8.00"/>
        <lane id=":S1_4_1" index="1" speed="15.28" length="14.40" shape="7.20,4.80 -7.20,4.80"/>
    </edge>
    <edge id=":S1_6" function="internal">
        <lane id=":S1_6_0" index="0" speed="9.32" length="19.63" shape="7.20,1.60 3.35,0.65 0.60,-2.20 -1.05,-6.95 -1.60,-13.60"/>
    </edge>
    <edge id=":S1_7" function="internal">
        <lane id=":S1_7_0" index="0" speed="6.51" length="9.03" shape="1.60,-13.60 1.95,-11.15 3.00,-9.40 4.75,-8.35 7.20,-8.00"/>
    </edge>
    <edge id=":S1_8" function="internal">
        <lane id=":S1_8_0" index="0" speed="11.11" length="27.20" shape="1.60,-13.60 1.60,13.60"/>
    </edge>
    <edge id=":S1_9" function="internal">
        <lane id=":S1_9_0" index="0" speed="9.32" length="7.05" shape="1.60,-13.60 1.05,-6.95 0.92,-6.59"/>
    </edge>
    <edge id=":S1_15" function="internal">
        <lane id=":S1_15_0" index="0" speed="9.32" length="12.57" shape="0.92,-6.59 -0.60,-2.20 -3.35,0.65 -7.20,1.60"/>
    </edge>
    <edge id=":S1_10" function="internal">
        <lane id=":S1_10_0" index="0" speed="6.51" length="9.03" shape="-7.20,-8.00 -4.75,-8.35 -3.00,-9.40 -1.95,-11.15 -1.60,-13.60"/>
    </edge>
    <edge id=":S1_11" function="internal">
        <lane id=":S1_11_0" index="0" speed="15.28" length="14.40" shape="-7.20,-8.00 7.20,-8.00"/>
        <lane id=":S1_11_1" index="1" speed="15.28" length="14.40" shape="-7.20,-4.80 7.20,-4.80"/>
    </edge>
    <edge id=":S1_13" function="internal">
        <lane id=":S1_13_0" index="0" speed="9.32" length="19.63" shape="-7.20,-1.60 -3.35,-0.65 -0.60,2.20 1.05,6.95 1.60,13.60"/>
    </edge>
    <edge id=":S2_0" function="internal">
        <lane id=":S2_0_0" index="0" speed="6.51" length="9.03" shape="308.40,13.60 308.05,11.15 307.00,9.40 305.25,8.35 302.80,8.00"/>
    </edge>
    <edge id=":S2_1" function="internal">
        <lane id=":S2_1_0" index="0" speed="11.11" length="27.20" shape="308.40,13.60 308.40,-13.60"/>
    </edge>
    <edge id=":S2_2" function="internal">
        <lane id=":S2_2_0" index="0" speed="9.32" length="7.05" shape="308.40,13.60 308.95,6.95 309.08,6.59"/>
    </edge>
    <edge id=":S2_14" function="internal">
        <lane id=":S2_14_0" index="0" speed="9.32" length="12.57" shape="309.08,6.59 310.60,2.20 313.35,-0.65 317.20,-1.60"/>
    </edge>
    <edge id=":S2_3" function="internal">
        <lane id=":S2_3_0" index="0" speed="6.51" length="9.03" shape="317.20,8.00 314.75,8.35 313.00,9.40 311.95,11.15 311.60,13.60"/>
    </edge>
    <edge id=":S2_4" function="internal">
        <lane id=":S2_4_0" index="0" speed="15.28" length="14.40" shape="317.20,8.00 302.80,8.00"/>
        <lane id=":S2_4_1" index="1" speed="15.28" length="14.40" shape="317.20,4.80 302.80,4.80"/>
    </edge>
    <edge id=":S2_6" function="internal">
        <lane id=":S2_6_0" index="0" speed="9.32" length="19.63" shape="317.20,1.60 313.35,0.65 310.60,-2.20 308.95,-6.95 308.40,-13.60"/>
    </edge>
    <edge id=":S2_7" function="internal">
        <lane id=":S2_7_0" index="0" speed="6.51" length="9.03" shape="311.60,-13.60 311.95,-11.15 313.00,-9.40 314.75,-8.35 317.20,-8.00"/>
    </edge>
    <edge id=":S2_8" function="internal">
        <lane id=":S2_8_0" index="0" speed="11.11" length="27.20" shape="311.60,-13.60 311.60,13.60"/>
    </edge>
    <edge id=":S2_9" function="internal">
        <lane id=":S2_9_0" index="0" speed="9.32" length="7.05" shape="311.60,-13.60 311.05,-6.95 310.92,-6.59"/>
    </edge>
    <edge id=":S2_15" function="internal">
        <lane id=":S2_15_0" index="0" speed="9.32" length="12.57" shape="310.92,-6.59 309.40,-2.20 306.65,0.65 302.80,1.60"/>
    </edge>
    <edge id=":S2_10" function="internal">
        <lane id=":S2_10_0" index="0" speed="6.51" length="9.03" shape="302.80,-8.00 305.25,-8.35 307.00,-9.40 308.05,-11.15 308.40,-13.60"/>
    </edge>
    <edge id=":S2_11" function="internal">
        <lane id=":S2_11_0" index="0" speed="15.28" length="14.40" shape="302.80,-8.00 317.20,-8.00"/>
        <lane id=":S2_11_1" index="1" speed="15.28" length="14.40" shape="302.80,-4.80 317.20,-4.80"/>
    </edge>
    <edge id=":S2_13" function="internal">
        <lane id=":S2_13_0" index="0" speed="9.32" length="19.63" shape="302.80,-1.60 306.65,-0.65 309.40,2.20 311.05,6.95 311.60,13.60"/>
    </edge>
    <edge id=":S3_0" function="internal">
        <lane id=":S3_0_0" index="0" speed="6.51" length="9.03" shape="718.40,13.60 718.05,11.15 717.00,9.40 715.25,8.35 712.80,8.00"/>
    </edge>
    <edge id=":S3_1" function="internal">
        <lane id=":S3_1_0" index="0" speed="11.11" length="27.20" shape="718.40,13.60 718.40,-13.60"/>
    </edge>
    <edge id=":S3_2" function="internal">
        <lane id=":S3_2_0" index="0" speed="9.32" length="7.05" shape="718.40,13.60 718.95,6.95 719.08,6.59"/>
    </edge>
    <edge id=":S3_14" function="internal">
        <lane id=":S3_14_0" index="0" speed="9.32" length="12.57" shape="719.08,6.59 720.60,2.20 723.35,-0.65 727.20,-1.60"/>
    </edge>
    <edge id=":S3_3" function="internal">
        <lane id=":S3_3_0" index="0" speed="6.51" length="9.03" shape="727.20,8.00 724.75,8.35 723.00,9.40 721.95,11.15 721.60,13.60"/>
    </edge>
    <edge id=":S3_4" function="internal">
        <lane id=":S3_4_0" index="0" speed="15.28" length="14.40" shape="727.20,8.00 712.80,8.00"/>
        <lane id=":S3_4_1" index="1" speed="15.28" length="14.40" shape="727.20,4.80 712.80,4.80"/>
    </edge>
    <edge id=":S3_6" function="internal">
        <lane id=":S3_6_0" index="0" speed="9.32" length="19.63" shape="727.20,1.60 723.35,0.65 720.60,-2.20 718.95,-6.95 718.40,-13.60"/>
    </edge>
    <edge id=":S3_7" function="internal">
        <lane id=":S3_7_0" index="0" speed="6.51" length="9.03" shape="721.60,-13.60 721.95,-11.15 723.00,-9.40 724.75,-8.35 727.20,-8.00"/>
    </edge>
    <edge id=":S3_8" function="internal">
        <lane id=":S3_8_0" index="0" speed="11.11" length="27.20" shape="721.60,-13.60 721.60,13.60"/>
    </edge>
    <edge id=":S3_9" function="internal">
        <lane id=":S3_9_0" index="0" speed="9.32" length="7.05" shape="721.60,-13.60 721.05,-6.95 720.92,-6.59"/>
    </edge>
    <edge id=":S3_15" function="internal">
        <lane id=":S3_15_0" index="0" speed="9.32" length="12.57" shape="720.92,-6.59 719.40,-2.20 716.65,0.65 712.80,1.60"/>
    </edge>
    <edge id=":S3_10" function="internal">
        <lane id=":S3_10_0" index="0" speed="6.51" length="9.03" shape="712.80,-8.00 715.25,-8.35 717.00,-9.40 718.05,-11.15 718.40,-13.60"/>
    </edge>
    <edge id=":S3_11" function="internal">
        <lane id=":S3_11_0" index="0" speed="15.28" length="14.40" shape="712.80,-8.00 727.20,-8.00"/>
        <lane id=":S3_11_1" index="1" speed="15.28" length="14.40" shape="712.80,-4.80 727.20,-4.80"/>
    </edge>
    <edge id=":S3_13" function="internal">
        <lane id=":S3_13_0" index="0" speed="9.32" length="19.63" shape="712.80,-1.60 716.65,-0.65 719.40,2.20 721.05,6.95 721.60,13.60"/>
    </edge>
    <edge id=":S4_0" function="internal">
        <lane id=":S4_0_0" index="0" speed="6.51" length="9.03" shape="978.40,13.60 978.05,11.15 977.00,9.40 975.25,8.35 972.80,8.00"/>
    </edge>
    <edge id=":S4_1" function="internal">
        <lane id=":S4_1_0" index="0" speed="11.11" length="27.20" shape="978.40,13.60 978.40,-13.60"/>
    </edge>
    <edge id=":S4_2" function="internal">
        <lane id=":S4_2_0" index="0" speed="9.32" length="7.05" shape="978.40,13.60 978.95,6.95 979.08,6.59"/>
    </edge>
    <edge id=":S4_14" function="internal">
        <lane id=":S4_14_0" index="0" speed="9.32" length="12.57" shape="979.08,6.59 980.60,2.20 983.35,-0.65 987.20,-1.60"/>
    </edge>
    <edge id=":S4_3" function="internal">
        <lane id=":S4_3_0" index="0" speed="6.51" length="9.03" shape="987.20,8.00 984.75,8.35 983.00,9.40 981.95,11.15 981.60,13.60"/>
    </edge>
    <edge id=":S4_4" function="internal">
        <lane id=":S4_4_0" index="0" speed="15.28" length="14.40" shape="987.20,8.00 972.80,8.00"/>
        <lane id=":S4_4_1" index="1" speed="15.28" length="14.40" shape="987.20,4.80 972.80,4.80"/>
    </edge>
    <edge id=":S4_6" function="internal">
        <lane id=":S4_6_0" index="0" speed="9.32" length="19.63" shape="987.20,1.60 983.35,0.65 980.60,-2.20 978.95,-6.95 978.40,-13.60"/>
    </edge>
    <edge id=":S4_7" function="internal">
        <lane id=":S4_7_0" index="0" speed="6.51" length="9.03" shape="981.60,-13.60 981.95,-11.15 983.00,-9.40 984.75,-8.35 987.20,-8.00"/>
    </edge>
    <edge id=":S4_8" function="internal">
        <lane id=":S4_8_0" index="0" speed="11.11" length="27.20" shape="981.60,-13.60 981.60,13.60"/>
    </edge>
    <edge id=":S4_9" function="internal">
        <lane id=":S4_9_0" index="0" speed="9.32" length="7.05" shape="981.60,-13.60 981.05,-6.95 980.92,-6.59"/>
    </edge>
    <edge id=":S4_15" function="internal">
        <lane id=":S4_15_0" index="0" speed="9.32" length="12.57" shape="980.92,-6.59 979.40,-2.20 976.65,0.65 972.80,1.60"/>
    </edge>
    <edge id=":S4_10" function="internal">
        <lane id=":S4_10_0" index="0" speed="6.51" length="9.03" shape="972.80,-8.00 975.25,-8.35 977.00,-9.40 978.05,-11.15 978.40,-13.60"/>
    </edge>
    <edge id=":S4_11" function="internal">
        <lane id=":S4_11_0" index="0" speed="15.28" length="14.40" shape="972.80,-8.00 987.20,-8.00"/>
        <lane id=":S4_11_1" index="1" speed="15.28" length="14.40" shape="972.80,-4.80 987.20,-4.80"/>
    </edge>
    <edge id=":S4_13" function="internal">
        <lane id=":S4_13_0" index="0" speed="9.32" length="19.63" shape="972.80,-1.60 976.65,-0.65 979.40,2.20 981.05,6.95 981.60,13.60"/>
    </edge>
    <edge id=":S5_0" function="internal">
        <lane id=":S5_0_0" index="0" speed="6.51" length="9.03" shape="1448.40,13.60 1448.05,11.15 1447.00,9.40 1445.25,8.35 1442.80,8.00"/>
    </edge>
    <edge id=":S5_1" function="internal">
        <lane id=":S5_1_0" index="0" speed="11.11" length="27.20" shape="1448.40,13.60 1448.40,-13.60"/>
    </edge>
    <edge id=":S5_2" function="internal">
        <lane id=":S5_2_0" index="0" speed="9.32" length="7.05" shape="1448.40,13.60 1448.95,6.95 1449.08,6.59"/>
    </edge>
    <edge id=":S5_14" function="internal">
        <lane id=":S5_14_0" index="0" speed="9.32" length="12.57" shape="1449.08,6.59 1450.60,2.20 1453.35,-0.65 1457.20,-1.60"/>
    </edge>
    <edge id=":S5_3" function="internal">
        <lane id=":S5_3_0" index="0" speed="6.51" length="9.03" shape="1457.20,8.00 1454.75,8.35 1453.00,9.40 1451.95,11.15 1451.60,13.60"/>
    </edge>
    <edge id=":S5_4" function="internal">
        <lane id=":S5_4_0" index="0" speed="15.28" length="14.40" shape="1457.20,8.00 1442.80,8.00"/>
        <lane id=":S5_4_1" index="1" speed="15.28" length="14.40" shape="1457.20,4.80 1442.80,4.80"/>
    </edge>
    <edge id=":S5_6" function="internal">
        <lane id=":S5_6_0" index="0" speed="9.32" length="19.63" shape="1457.20,1.60 1453.35,0.65 1450.60,-2.20 1448.95,-6.95 1448.40,-13.60"/>
    </edge>
    <edge id=":S5_7" function="internal">
        <lane id=":S5_7_0" index="0" speed="6.51" length="9.03" shape="1451.60,-13.60 1451.95,-11.15 1453.00,-9.40 1454.75,-8.35 1457.20,-8.00"/>
    </edge>
    <edge id=":S5_8" function="internal">
        <lane id=":S5_8_0" index="0" speed="11.11" length="27.20" shape="1451.60,-13.60 1451.60,13.60"/>
    </edge>
    <edge id=":S5_9" function="internal">
        <lane id=":S5_9_0" index="0" speed="9.32" length="7.05" shape="1451.60,-13.60 1451.05,-6.95 1450.92,-6.59"/>
    </edge>
    <edge id=":S5_15" function="internal">
        <lane id=":S5_15_0" index="0" speed="9.32" length="12.57" shape="1450.92,-6.59 1449.40,-2.20 1446.65,0.65 1442.80,1.60"/>
    </edge>
    <edge id=":S5_10" function="internal">
        <lane id=":S5_10_0" index="0" speed="6.51" length="9.03" shape="1442.80,-8.00 1445.25,-8.35 1447.00,-9.40 1448.05,-11.15 1448.40,-13.60"/>
    </edge>
    <edge id=":S5_11" function="internal">
        <lane id=":S5_11_0" index="0" speed="15.28" length="14.40" shape="1442.80,-8.00 1457.20,-8.00"/>
        <lane id=":S5_11_1" index="1" speed="15.28" length="14.40" shape="1442.80,-4.80 1457.20,-4.80"/>
    </edge>
    <edge id=":S5_13" function="internal">
        <lane id=":S5_13_0" index="0" speed="9.32" length="19.63" shape="1442.80,-1.60 1446.65,-0.65 1449.40,2.20 1451.05,6.95 1451.60,13.60"/>
    </edge>
    <edge id=":S6_0" function="internal">
        <lane id=":S6_0_0" index="0" speed="6.51" length="9.03" shape="1758.40,13.60 1758.05,11.15 1757.00,9.40 1755.25,8.35 1752.80,8.00"/>
    </edge>
    <edge id=":S6_1" function="internal">
        <lane id=":S6_1_0" index="0" speed="11.11" length="27.20" shape="1758.40,13.60 1758.40,-13.60"/>
    </edge>
    <edge id=":S6_2" function="internal">
        <lane id=":S6_2_0" index="0" speed="9.32" length="7.05" shape="1758.40,13.60 1758.95,6.95 1759.08,6.59"/>
    </edge>
    <edge id=":S6_14" function="internal">
        <lane id=":S6_14_0" index="0" speed="9.32" length="12.57" shape="1759.08,6.59 1760.60,2.20 1763.35,-0.65 1767.20,-1.60"/>
    </edge>
    <edge id=":S6_3" function="internal">
        <lane id=":S6_3_0" index="0" speed="6.51" length="9.03" shape="1767.20,8.00 1764.75,8.35 1763.00,9.40 1761.95,11.15 1761.60,13.60"/>
    </edge>
    <edge id=":S6_4" function="internal">
        <lane id=":S6_4_0" index="0" speed="15.28" length="14.40" shape="1767.20,8.00 1752.80,8.00"/>
        <lane id=":S6_4_1" index="1" speed="15.28" length="14.40" shape="1767.20,4.80 1752.80,4.80"/>
    </edge>
    <edge id=":S6_6" function="internal">
        <lane id=":S6_6_0" index="0" speed="9.32" length="19.63" shape="1767.20,1.60 1763.35,0.65 1760.60,-2.20 1758.95,-6.95 1758.40,-13.60"/>
    </edge>
    <edge id=":S6_7" function="internal">
        <lane id=":S6_7_0" index="0" speed="6.51" length="9.03" shape="1761.60,-13.60 1761.95,-11.15 1763.00,-9.40 1764.75,-8.35 1767.20,-8.00"/>
    </edge>
    <edge id=":S6_8" function="internal">
        <lane id=":S6_8_0" index="0" speed="11.11" length="27.20" shape="1761.60,-13.60 1761.60,13.60"/>
    </edge>
    <edge id=":S6_9" function="internal">
        <lane id=":S6_9_0" index="0" speed="9.32" length="7.05" shape="1761.60,-13.60 1761.05,-6.95 1760.92,-6.59"/>
    </edge>
    <edge id=":S6_15" function="internal">
        <lane id=":S6_15_0" index="0" speed="9.32" length="12.57" shape="1760.92,-6.59 1759.40,-2.20 1756.65,0.65 1752.80,1.60"/>
    </edge>
    <edge id=":S6_10" function="internal">
        <lane id=":S6_10_0" index="0" speed="6.51" length="9.03" shape="1752.80,-8.00 1755.25,-8.35 1757.00,-9.40 1758.05,-11.15 1758.40,-13.60"/>
    </edge>
    <edge id=":S6_11" function="internal">
        <lane id=":S6_11_0" index="0" speed="15.28" length="14.40" shape="1752.80,-8.00 1767.20,-8.00"/>
        <lane id=":S6_11_1" index="1" speed="15.28" length="14.40" shape="1752.80,-4.80 1767.20,-4.80"/>
    </edge>
    <edge id=":S6_13" function="internal">
        <lane id=":S6_13_0" index="0" speed="9.32" length="19.63" shape="1752.80,-1.60 1756.65,-0.65 1759.40,2.20 1761.05,6.95 1761.60,13.60"/>
    </edge>

    <edge id="E_S6" from="E" to="S6" name="Mill Road" priority="2">
        <lane id="E_S6_0" index="0" speed="15.28" length="242.80" shape="2010.00,8.00 1767.20,8.00"/>
        <lane id="E_S6_1" index="1" speed="15.28" length="242.80" shape="2010.00,4.80 1767.20,4.80"/>
        <lane id="E_S6_2" index="2" speed="15.28" length="242.80" shape="2010.00,1.60 1767.20,1.60"/>
    </edge>
    <edge id="S1_S1n" from="S1" to="S1n" priority="1">
        <lane id="S1_S1n_0" index="0" speed="11.11" length="136.40" shape="1.60,13.60 1.60,150.00"/>
    </edge>
    <edge id="S1_S1s" from="S1" to="S1s" priority="1">
        <lane id="S1_S1s_0" index="0" speed="11.11" length="136.40" shape="-1.60,-13.60 -1.60,-150.00"/>
    </edge>
    <edge id="S1_S2" from="S1" to="S2" name="Mill Road" priority="2">
        <lane id="S1_S2_0" index="0" speed="15.28" length="295.60" shape="7.20,-8.00 302.80,-8.00"/>
        <lane id="S1_S2_1" index="1" speed="15.28" length="295.60" shape="7.20,-4.80 302.80,-4.80"/>
        <lane id="S1_S2_2" index="2" speed="15.28" length="295.60" shape="7.20,-1.60 302.80,-1.60"/>
    </edge>
    <edge id="S1_W" from="S1" to="W" name="Mill Road" priority="2">
        <lane id="S1_W_0" index="0" speed="15.28" length="242.80" shape="-7.20,8.00 -250.00,8.00"/>
        <lane id="S1_W_1" index="1" speed="15.28" length="242.80" shape="-7.20,4.80 -250.00,4.80"/>
        <lane id="S1_W_2" index="2" speed="15.28" length="242.80" shape="-7.20,1.60 -250.00,1.60"/>
    </edge>
    <edge id="S1n_S1" from="S1n" to="S1" priority="1">
        <lane id="S1n_S1_0" index="0" speed="11.11" length="136.40" shape="-1.60,150.00 -1.60,13.60"/>
    </edge>
    <edge id="S1s_S1" from="S1s" to="S1" priority="1">
        <lane id="S1s_S1_0" index="0" speed="11.11" length="136.40" shape="1.60,-150.00 1.60,-13.60"/>
    </edge>
    <edge id="S2_S1" from="S2" to="S1" name="Mill Road" priority="2">
        <lane id="S2_S1_0" index="0" speed="15.28" length="295.60" shape="302.80,8.00 7.20,8.00"/>
        <lane id="S2_S1_1" index="1" speed="15.28" length="295.60" shape="302.80,4.80 7.20,4.80"/>
        <lane id="S2_S1_2" index="2" speed="15.28" length="295.60" shape="302.80,1.60 7.20,1.60"/>
    </edge>
    <edge id="S2_S2n" from="S2" to="S2n" priority="1">
        <lane id="S2_S2n_0" index="0" speed="11.11" length="136.40" shape="311.60,13.60 311.60,150.00"/>
    </edge>
    <edge id="S2_S2s" from="S2" to="S2s" priority="1">
        <lane id="S2_S2s_0" index="0" speed="11.11" length="136.40" shape="308.40,-13.60 308.40,-150.00"/>
    </edge>
    <edge id="S2_S3" from="S2" to="S3" name="Mill Road" priority="2">
        <lane id="S2_S3_0" index="0" speed="15.28" length="395.60" shape="317.20,-8.00 712.80,-8.00"/>
        <lane id="S2_S3_1" index="1" speed="15.28" length="395.60" shape="317.20,-4.80 712.80,-4.80"/>
        <lane id="S2_S3_2" index="2" speed="15.28" length="395.60" shape="317.20,-1.60 712.80,-1.60"/>
    </edge>
    <edge id="S2n_S2" from="S2n" to="S2" priority="1">
        <lane id="S2n_S2_0" index="0" speed="11.11" length="136.40" shape="308.40,150.00 308.40,13.60"/>
    </edge>
    <edge id="S2s_S2" from="S2s" to="S2" priority="1">
        <lane id="S2s_S2_0" index="0" speed="11.11" length="136.40" shape="311.60,-150.00 311.60,-13.60"/>
    </edge>
    <edge id="S3_S2" from="S3" to="S2" name="Mill Road" priority="2">
        <lane id="S3_S2_0" index="0" speed="15.28" length="395.60" shape="712.80,8.00 317.20,8.00"/>
        <lane id="S3_S2_1" index="1" speed="15.28" length="395.60" shape="712.80,4.80 317.20,4.80"/>
        <lane id="S3_S2_2" index="2" speed="15.28" length="395.60" shape="712.80,1.60 317.20,1.60"/>
    </edge>
    <edge id="S3_S3n" from="S3" to="S3n" priority="1">
        <lane id="S3_S3n_0" index="0" speed="11.11" length="136.40" shape="721.60,13.60 721.60,150.00"/>
    </edge>
    <edge id="S3_S3s" from="S3" to="S3s" priority="1">
        <lane id="S3_S3s_0" index="0" speed="11.11" length="136.40" shape="718.40,-13.60 718.40,-150.00"/>
    </edge>
    <edge id="S3_S4" from="S3" to="S4" name="Mill Road" priority="2">
        <lane id="S3_S4_0" index="0" speed="15.28" length="245.60" shape="727.20,-8.00 972.80,-8.00"/>
        <lane id="S3_S4_1" index="1" speed="15.28" length="245.60" shape="727.20,-4.80 972.80,-4.80"/>
        <lane id="S3_S4_2" index="2" speed="15.28" length="245.60" shape="727.20,-1.60 972.80,-1.60"/>
    </edge>
    <edge id="S3n_S3" from="S3n" to="S3" priority="1">
        <lane id="S3n_S3_0" index="0" speed="11.11" length="136.40" shape="718.40,150.00 718.40,13.60"/>
    </edge>
    <edge id="S3s_S3" from="S3s" to="S3" priority="1">
        <lane id="S3s_S3_0" index="0" speed="11.11" length="136.40" shape="721.60,-150.00 721.60,-13.60"/>
    </edge>
    <edge id="S4_S3" from="S4" to="S3" name="Mill Road" priority="2">
        <lane id="S4_S3_0" index="0" speed="15.28" length="245.60" shape="972.80,8.00 727.20,8.00"/>
        <lane id="S4_S3_1" index="1" speed="15.28" length="245.60" shape="972.80,4.80 727.20,4.80"/>
        <lane id="S4_S3_2" index="2" speed="15.28" length="245.60" shape="972.80,1.60 727.20,1.60"/>
    </edge>
    <edge id="S4_S4n" from="S4" to="S4n" priority="1">
        <lane id="S4_S4n_0" index="0" speed="11.11" length="136.40" shape="981.60,13.60 981.60,150.00"/>
    </edge>
    <edge id="S4_S4s" from="S4" to="S4s" priority="1">
        <lane id="S4_S4s_0" index="0" speed="11.11" length="136.40" shape="978.40,-13.60 978.40,-150.00"/>
    </edge>
    <edge id="S4_S5" from="S4" to="S5" name="Mill Road" priority="2">
        <lane id="S4_S5_0" index="0" speed="15.28" length="455.60" shape="987.20,-8.00 1442.80,-8.00"/>
        <lane id="S4_S5_1" index="1" speed="15.28" length="455.60" shape="987.20,-4.80 1442.80,-4.80"/>
        <lane id="S4_S5_2" index="2" speed="15.28" length="455.60" shape="987.20,-1.60 1442.80,-1.60"/>
    </edge>
    <edge id="S4n_S4" from="S4n" to="S4" priority="1">
        <lane id="S4n_S4_0" index="0" speed="11.11" length="136.40" shape="978.40,150.00 978.40,13.60"/>
    </edge>
    <edge id="S4s_S4" from="S4s" to="S4" priority="1">
        <lane id="S4s_S4_0" index="0" speed="11.11" length="136.40" shape="981.60,-150.00 981.60,-13.60"/>
    </edge>
    <edge id="S5_S4" from="S5" to="S4" name="Mill Road" priority="2">
        <lane id="S5_S4_0" index="0" speed="15.28" length="455.60" shape="1442.80,8.00 987.20,8.00"/>
        <lane id="S5_S4_1" index="1" speed="15.28" length="455.60" shape="1442.80,4.80 987.20,4.80"/>
        <lane id="S5_S4_2" index="2" speed="15.28" length="455.60" shape="1442.80,1.60 987.20,1.60"/>
    </edge>
    <edge id="S5_S5n" from="S5" to="S5n" priority="1">
        <lane id="S5_S5n_0" index="0" speed="11.11" length="136.40" shape="1451.60,13.60 1451.60,150.00"/>
    </edge>
    <edge id="S5_S5s" from="S5" to="S5s" priority="1">
        <lane id="S5_S5s_0" index="0" speed="11.11" length="136.40" shape="1448.40,-13.60 1448.40,-150.00"/>
    </edge>
    <edge id="S5_S6" from="S5" to="S6" name="Mill Road" priority="2">
        <lane id="S5_S6_0" index="0" speed="15.28" length="295.60" shape="1457.20,-8.00 1752.80,-8.00"/>
        <lane id="S5_S6_1" index="1" speed="15.28" length="295.60" shape="1457.20,-4.80 1752.80,-4.80"/>
        <lane id="S5_S6_2" index="2" speed="15.28" length="295.60" shape="1457.20,-1.60 1752.80,-1.60"/>
    </edge>
    <edge id="S5n_S5" from="S5n" to="S5" priority="1">
        <lane id="S5n_S5_0" index="0" speed="11.11" length="136.40" shape="1448.40,150.00 1448.40,13.60"/>
    </edge>
    <edge id="S5s_S5" from="S5s" to="S5" priority="1">
        <lane id="S5s_S5_0" index="0" speed="11.11" length="136.40" shape="1451.60,-150.00 1451.60,-13.60"/>
    </edge>
    <edge id="S6_E" from="S6" to="E" name="Mill Road" priority="2">
        <lane id="S6_E_0" index="0" speed="15.28" length="242.80" shape="1767.20,-8.00 2010.00,-8.00"/>
        <lane id="S6_E_1" index="1" speed="15.28" length="242.80" shape="1767.20,-4.80 2010.00,-4.80"/>
        <lane id="S6_E_2" index="2" speed="15.28" length="242.80" shape="1767.20,-1.60 2010.00,-1.60"/>
    </edge>
    <edge id="S6_S5" from="S6" to="S5" name="Mill Road" priority="2">
        <lane id="S6_S5_0" index="0" speed="15.28" length="295.60" shape="1752.80,8.00 1457.20,8.00"/>
        <lane id="S6_S5_1" index="1" speed="15.28" length="295.60" shape="1752.80,4.80 1457.20,4.80"/>
        <lane id="S6_S5_2" index="2" speed="15.28" length="295.60" shape="1752.80,1.60 1457.20,1.60"/>
    </edge>
    <edge id="S6_S6n" from="S6" to="S6n" priority="1">
        <lane id="S6_S6n_0" index="0" speed="11.11" length="136.40" shape="1761.60,13.60 1761.60,150.00"/>
    </edge>
    <edge id="S6_S6s" from="S6" to="S6s" priority="1">
        <lane id="S6_S6s_0" index="0" speed="11.11" length="136.40" shape="1758.40,-13.60 1758.40,-150.00"/>
    </edge>
    <edge id="S6n_S6" from="S6n" to="S6" priority="1">
        <lane id="S6n_S6_0" index="0" speed="11.11" length="136.40" shape="1758.40,150.00 1758.40,13.60"/>
    </edge>
    <edge id="S6s_S6" from="S6s" to="S6" priority="1">
        <lane id="S6s_S6_0" index="0" speed="11.11" length="136.40" shape="1761.60,-150.00 1761.60,-13.60"/>
    </edge>
    <edge id="W_S1" from="W" to="S1" name="Mill Road" priority="2">
        <lane id="W_S1_0" index="0" speed="15.28" length="242.80" shape="-250.00,-8.00 -7.20,-8.00"/>
        <lane id="W_S1_1" index="1" speed="15.28" length="242.80" shape="-250.00,-4.80 -7.20,-4.80"/>
        <lane id="W_S1_2" index="2" speed="15.28" length="242.80" shape="-250.00,-1.60 -7.20,-1.60"/>
    </edge>

    <tlLogic id="S1" type="static" programID="0" offset="0">
        <phase duration="9"  state="rrrrrrrrrrGGGG"/>
        <phase duration="3"  state="rrrrrrrrrrGGGy"/>
        <phase duration="1"  state="rrrrrrrrrrGGGr"/>
        <phase duration="28" state="rrrGGGrrrrGGGr"/>
        <phase duration="3"  state="rrrGGGrrrryyyr"/>
        <phase duration="1"  state="rrrGGGrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGGrrrrrrr"/>
        <phase duration="3"  state="rrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="28" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S2" type="static" programID="0" offset="0">
        <phase duration="10" state="rrrrrrrrrrGGGG"/>
        <phase duration="3"  state="rrrrrrrrrrGGGy"/>
        <phase duration="1"  state="rrrrrrrrrrGGGr"/>
        <phase duration="26" state="rrrGGGrrrrGGGr"/>
        <phase duration="3"  state="rrrGGGrrrryyyr"/>
        <phase duration="1"  state="rrrGGGrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGGrrrrrrr"/>
        <phase duration="3"  state="rrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="30" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S3" type="static" programID="0" offset="0">
        <phase duration="8"  state="rrrrrrrrrrGGGG"/>
        <phase duration="3"  state="rrrrrrrrrrGGGy"/>
        <phase duration="1"  state="rrrrrrrrrrGGGr"/>
        <phase duration="30" state="rrrGGGrrrrGGGr"/>
        <phase duration="3"  state="rrrGGGrrrryyyr"/>
        <phase duration="1"  state="rrrGGGrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGGrrrrrrr"/>
        <phase duration="3"  state="rrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S4" type="static" programID="0" offset="0">
        <phase duration="9"  state="rrrrrrrrrrGGGG"/>
        <phase duration="3"  state="rrrrrrrrrrGGGy"/>
        <phase duration="1"  state="rrrrrrrrrrGGGr"/>
        <phase duration="25" state="rrrGGGrrrrGGGr"/>
        <phase duration="3"  state="rrrGGGrrrryyyr"/>
        <phase duration="1"  state="rrrGGGrrrrrrrr"/>
        <phase duration="11" state="rrrGGGGrrrrrrr"/>
        <phase duration="3"  state="rrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="29" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S5" type="static" programID="0" offset="0">
        <phase duration="10" state="rrrrrrrrrrGGGG"/>
        <phase duration="3"  state="rrrrrrrrrrGGGy"/>
        <phase duration="1"  state="rrrrrrrrrrGGGr"/>
        <phase duration="28" state="rrrGGGrrrrGGGr"/>
        <phase duration="3"  state="rrrGGGrrrryyyr"/>
        <phase duration="1"  state="rrrGGGrrrrrrrr"/>
        <phase duration="8"  state="rrrGGGGrrrrrrr"/>
        <phase duration="3"  state="rrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="28" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S6" type="static" programID="0" offset="0">
        <phase duration="8"  state="rrrrrrrrrrGGGG"/>
        <phase duration="3"  state="rrrrrrrrrrGGGy"/>
        <phase duration="1"  state="rrrrrrrrrrGGGr"/>
        <phase duration="29" state="rrrGGGrrrrGGGr"/>
        <phase duration="3"  state="rrrGGGrrrryyyr"/>
        <phase duration="1"  state="rrrGGGrrrrrrrr"/>
        <phase duration="9"  state="rrrGGGGrrrrrrr"/>
        <phase duration="3"  state="rrryyyyrrrrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
        <phase duration="28" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
        <phase duration="1"  state="rrrrrrrrrrrrrr"/>
    </tlLogic>

    <junction id="E" type="dead_end" x="2010.00" y="0.00" incLanes="S6_E_0 S6_E_1 S6_E_2" intLanes="" shape="2010.00,0.00 2010.00,-9.60 2010.00,0.00"/>
    <junction id="S1" type="traffic_light" x="0.00" y="0.00" incLanes="S1n_S1_0 S2_S1_0 S2_S1_1 S2_S1_2 S1s_S1_0 W_S1_0 W_S1_1 W_S1_2" intLanes=":S1_0_0 :S1_1_0 :S1_14_0 :S1_3_0 :S1_4_0 :S1_4_1 :S1_6_0 :S1_7_0 :S1_8_0 :S1_15_0 :S1_10_0 :S1_11_0 :S1_11_1 :S1_13_0" shape="-3.20,13.60 3.20,13.60 3.64,11.38 4.20,10.60 4.98,10.04 5.98,9.71 7.20,9.60 7.20,-9.60 4.98,-10.04 4.20,-10.60 3.64,-11.38 3.31,-12.38 3.20,-13.60 -3.20,-13.60 -3.64,-11.38 -4.20,-10.60 -4.98,-10.04 -5.98,-9.71 -7.20,-9.60 -7.20,9.60 -4.98,10.04 -4.20,10.60 -3.64,11.38 -3.31,12.38">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="10000101110000" foes="10000101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="5"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="0"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001000010" foes="11100001000010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="12" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="S1n" type="dead_end" x="0.00" y="150.00" incLanes="S1_S1n_0" intLanes="" shape="0.00,150.00 3.20,150.00 0.00,150.00"/>
    <junction id="S1s" type="dead_end" x="0.00" y="-150.00" incLanes="S1_S1s_0" intLanes="" shape="0.00,-150.00 -3.20,-150.00 0.00,-150.00"/>
    <junction id="S2" type="traffic_light" x="310.00" y="0.00" incLanes="S2n_S2_0 S3_S2_0 S3_S2_1 S3_S2_2 S2s_S2_0 S1_S2_0 S1_S2_1 S1_S2_2" intLanes=":S2_0_0 :S2_1_0 :S2_14_0 :S2_3_0 :S2_4_0 :S2_4_1 :S2_6_0 :S2_7_0 :S2_8_0 :S2_15_0 :S2_10_0 :S2_11_0 :S2_11_1 :S2_13_0" shape="306.80,13.60 313.20,13.60 313.64,11.38 314.20,10.60 314.98,10.04 315.98,9.71 317.20,9.60 317.20,-9.60 314.98,-10.04 314.20,-10.60 313.64,-11.38 313.31,-12.38 313.20,-13.60 306.80,-13.60 306.36,-11.38 305.80,-10.60 305.02,-10.04 304.02,-9.71 302.80,-9.60 302.80,9.60 305.02,10.04 305.80,10.60 306.36,11.38 306.69,12.38">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="10000101110000" foes="10000101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="5"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="0"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001000010" foes="11100001000010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="12" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="S2n" type="dead_end" x="310.00" y="150.00" incLanes="S2_S2n_0" intLanes="" shape="310.00,150.00 313.20,150.00 310.00,150.00"/>
    <junction id="S2s" type="dead_end" x="310.00" y="-150.00" incLanes="S2_S2s_0" intLanes="" shape="310.00,-150.00 306.80,-150.00 310.00,-150.00"/>
    <junction id="S3" type="traffic_light" x="720.00" y="0.00" incLanes="S3n_S3_0 S4_S3_0 S4_S3_1 S4_S3_2 S3s_S3_0 S2_S3_0 S2_S3_1 S2_S3_2" intLanes=":S3_0_0 :S3_1_0 :S3_14_0 :S3_3_0 :S3_4_0 :S3_4_1 :S3_6_0 :S3_7_0 :S3_8_0 :S3_15_0 :S3_10_0 :S3_11_0 :S3_11_1 :S3_13_0" shape="716.80,13.60 723.20,13.60 723.64,11.38 724.20,10.60 724.98,10.04 725.98,9.71 727.20,9.60 727.20,-9.60 724.98,-10.04 724.20,-10.60 723.64,-11.38 723.31,-12.38 723.20,-13.60 716.80,-13.60 716.36,-11.38 715.80,-10.60 715.02,-10.04 714.02,-9.71 712.80,-9.60 712.80,9.60 715.02,10.04 715.80,10.60 716.36,11.38 716.69,12.38">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="10000101110000" foes="10000101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="5"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="0"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001000010" foes="11100001000010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="12" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="S3n" type="dead_end" x="720.00" y="150.00" incLanes="S3_S3n_0" intLanes="" shape="720.00,150.00 723.20,150.00 720.00,150.00"/>
    <junction id="S3s" type="dead_end" x="720.00" y="-150.00" incLanes="S3_S3s_0" intLanes="" shape="720.00,-150.00 716.80,-150.00 720.00,-150.00"/>
    <junction id="S4" type="traffic_light" x="980.00" y="0.00" incLanes="S4n_S4_0 S5_S4_0 S5_S4_1 S5_S4_2 S4s_S4_0 S3_S4_0 S3_S4_1 S3_S4_2" intLanes=":S4_0_0 :S4_1_0 :S4_14_0 :S4_3_0 :S4_4_0 :S4_4_1 :S4_6_0 :S4_7_0 :S4_8_0 :S4_15_0 :S4_10_0 :S4_11_0 :S4_11_1 :S4_13_0" shape="976.80,13.60 983.20,13.60 983.64,11.38 984.20,10.60 984.98,10.04 985.98,9.71 987.20,9.60 987.20,-9.60 984.98,-10.04 984.20,-10.60 983.64,-11.38 983.31,-12.38 983.20,-13.60 976.80,-13.60 976.36,-11.38 975.80,-10.60 975.02,-10.04 974.02,-9.71 972.80,-9.60 972.80,9.60 975.02,10.04 975.80,10.60 976.36,11.38 976.69,12.38">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="10000101110000" foes="10000101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="5"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="0"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001000010" foes="11100001000010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="12" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="S4n" type="dead_end" x="980.00" y="150.00" incLanes="S4_S4n_0" intLanes="" shape="980.00,150.00 983.20,150.00 980.00,150.00"/>
    <junction id="S4s" type="dead_end" x="980.00" y="-150.00" incLanes="S4_S4s_0" intLanes="" shape="980.00,-150.00 976.80,-150.00 980.00,-150.00"/>
    <junction id="S5" type="traffic_light" x="1450.00" y="0.00" incLanes="S5n_S5_0 S6_S5_0 S6_S5_1 S6_S5_2 S5s_S5_0 S4_S5_0 S4_S5_1 S4_S5_2" intLanes=":S5_0_0 :S5_1_0 :S5_14_0 :S5_3_0 :S5_4_0 :S5_4_1 :S5_6_0 :S5_7_0 :S5_8_0 :S5_15_0 :S5_10_0 :S5_11_0 :S5_11_1 :S5_13_0" shape="1446.80,13.60 1453.20,13.60 1453.64,11.38 1454.20,10.60 1454.98,10.04 1455.98,9.71 1457.20,9.60 1457.20,-9.60 1454.98,-10.04 1454.20,-10.60 1453.64,-11.38 1453.31,-12.38 1453.20,-13.60 1446.80,-13.60 1446.36,-11.38 1445.80,-10.60 1445.02,-10.04 1444.02,-9.71 1442.80,-9.60 1442.80,9.60 1445.02,10.04 1445.80,10.60 1446.36,11.38 1446.69,12.38">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="10000101110000" foes="10000101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="5"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="0"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001000010" foes="11100001000010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="12" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="S5n" type="dead_end" x="1450.00" y="150.00" incLanes="S5_S5n_0" intLanes="" shape="1450.00,150.00 1453.20,150.00 1450.00,150.00"/>
    <junction id="S5s" type="dead_end" x="1450.00" y="-150.00" incLanes="S5_S5s_0" intLanes="" shape="1450.00,-150.00 1446.80,-150.00 1450.00,-150.00"/>
    <junction id="S6" type="traffic_light" x="1760.00" y="0.00" incLanes="S6n_S6_0 E_S6_0 E_S6_1 E_S6_2 S6s_S6_0 S5_S6_0 S5_S6_1 S5_S6_2" intLanes=":S6_0_0 :S6_1_0 :S6_14_0 :S6_3_0 :S6_4_0 :S6_4_1 :S6_6_0 :S6_7_0 :S6_8_0 :S6_15_0 :S6_10_0 :S6_11_0 :S6_11_1 :S6_13_0" shape="1756.80,13.60 1763.20,13.60 1763.64,11.38 1764.20,10.60 1764.98,10.04 1765.98,9.71 1767.20,9.60 1767.20,-9.60 1764.98,-10.04 1764.20,-10.60 1763.64,-11.38 1763.31,-12.38 1763.20,-13.60 1756.80,-13.60 1756.36,-11.38 1755.80,-10.60 1755.02,-10.04 1754.02,-9.71 1752.80,-9.60 1752.80,9.60 1755.02,10.04 1755.80,10.60 1756.36,11.38 1756.69,12.38">
        <request index="0"  response="00000000110000" foes="00000000110000" cont="0"/>
        <request index="1"  response="11110001110000" foes="11111001110000" cont="0"/>
        <request index="2"  response="10000101110000" foes="10000101110000" cont="1"/>
        <request index="3"  response="00000000000000" foes="10000100000000" cont="0"/>
        <request index="4"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="5"  response="00000000000100" foes="10000100000111" cont="0"/>
        <request index="6"  response="01111000000100" foes="01111100000110" cont="0"/>
        <request index="7"  response="01100000000000" foes="01100000000000" cont="0"/>
        <request index="8"  response="11100001111000" foes="11100001111100" cont="0"/>
        <request index="9"  response="11100001000010" foes="11100001000010" cont="1"/>
        <request index="10" response="00000000000000" foes="00000001000010" cont="0"/>
        <request index="11" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="12" response="00001000000000" foes="00001111000010" cont="0"/>
        <request index="13" response="00001000111100" foes="00001100111110" cont="0"/>
    </junction>
    <junction id="S6n" type="dead_end" x="1760.00" y="150.00" incLanes="S6_S6n_0" intLanes="" shape="1760.00,150.00 1763.20,150.00 1760.00,150.00"/>
    <junction id="S6s" type="dead_end" x="1760.00" y="-150.00" incLanes="S6_S6s_0" intLanes="" shape="1760.00,-150.00 1756.80,-150.00 1760.00,-150.00"/>
    <junction id="W" type="dead_end" x="-250.00" y="0.00" incLanes="S1_W_0 S1_W_1 S1_W_2" intLanes="" shape="-250.00,0.00 -250.00,9.60 -250.00,0.00"/>

    <junction id=":S1_14_0" type="internal" x="-0.92" y="6.59" incLanes=":S1_2_0 S1s_S1_0" intLanes=":S1_4_0 :S1_4_1 :S1_6_0 :S1_7_0 :S1_8_0 :S1_11_0 :S1_11_1 :S1_13_0"/>
    <junction id=":S1_15_0" type="internal" x="0.92" y="-6.59" incLanes=":S1_9_0 S1n_S1_0" intLanes=":S1_0_0 :S1_1_0 :S1_4_0 :S1_4_1 :S1_6_0 :S1_11_0 :S1_11_1 :S1_13_0"/>
    <junction id=":S2_14_0" type="internal" x="309.08" y="6.59" incLanes=":S2_2_0 S2s_S2_0" intLanes=":S2_4_0 :S2_4_1 :S2_6_0 :S2_7_0 :S2_8_0 :S2_11_0 :S2_11_1 :S2_13_0"/>
    <junction id=":S2_15_0" type="internal" x="310.92" y="-6.59" incLanes=":S2_9_0 S2n_S2_0" intLanes=":S2_0_0 :S2_1_0 :S2_4_0 :S2_4_1 :S2_6_0 :S2_11_0 :S2_11_1 :S2_13_0"/>
    <junction id=":S3_14_0" type="internal" x="719.08" y="6.59" incLanes=":S3_2_0 S3s_S3_0" intLanes=":S3_4_0 :S3_4_1 :S3_6_0 :S3_7_0 :S3_8_0 :S3_11_0 :S3_11_1 :S3_13_0"/>
    <junction id=":S3_15_0" type="internal" x="720.92" y="-6.59" incLanes=":S3_9_0 S3n_S3_0" intLanes=":S3_0_0 :S3_1_0 :S3_4_0 :S3_4_1 :S3_6_0 :S3_11_0 :S3_11_1 :S3_13_0"/>
    <junction id=":S4_14_0" type="internal" x="979.08" y="6.59" incLanes=":S4_2_0 S4s_S4_0" intLanes=":S4_4_0 :S4_4_1 :S4_6_0 :S4_7_0 :S4_8_0 :S4_11_0 :S4_11_1 :S4_13_0"/>
    <junction id=":S4_15_0" type="internal" x="980.92" y="-6.59" incLanes=":S4_9_0 S4n_S4_0" intLanes=":S4_0_0 :S4_1_0 :S4_4_0 :S4_4_1 :S4_6_0 :S4_11_0 :S4_11_1 :S4_13_0"/>
    <junction id=":S5_14_0" type="internal" x="1449.08" y="6.59" incLanes=":S5_2_0 S5s_S5_0" intLanes=":S5_4_0 :S5_4_1 :S5_6_0 :S5_7_0 :S5_8_0 :S5_11_0 :S5_11_1 :S5_13_0"/>
    <junction id=":S5_15_0" type="internal" x="1450.92" y="-6.59" incLanes=":S5_9_0 S5n_S5_0" intLanes=":S5_0_0 :S5_1_0 :S5_4_0 :S5_4_1 :S5_6_0 :S5_11_0 :S5_11_1 :S5_13_0"/>
    <junction id=":S6_14_0" type="internal" x="1759.08" y="6.59" incLanes=":S6_2_0 S6s_S6_0" intLanes=":S6_4_0 :S6_4_1 :S6_6_0 :S6_7_0 :S6_8_0 :S6_11_0 :S6_11_1 :S6_13_0"/>
    <junction id=":S6_15_0" type="internal" x="1760.92" y="-6.59" incLanes=":S6_9_0 S6n_S6_0" intLanes=":S6_0_0 :S6_1_0 :S6_4_0 :S6_4_1 :S6_6_0 :S6_11_0 :S6_11_1 :S6_13_0"/>

    <connection from="E_S6" to="S6_S6n" fromLane="0" toLane="0" via=":S6_3_0" tl="S6" linkIndex="3" dir="r" state="O"/>
    <connection from="E_S6" to="S6_S5" fromLane="0" toLane="0" via=":S6_4_0" tl="S6" linkIndex="4" dir="s" state="O"/>
    <connection from="E_S6" to="S6_S5" fromLane="1" toLane="1" via=":S6_4_1" tl="S6" linkIndex="5" dir="s" state="O"/>
    <connection from="E_S6" to="S6_S6s" fromLane="2" toLane="0" via=":S6_6_0" tl="S6" linkIndex="6" dir="l" state="o"/>
    <connection from="S1_S2" to="S2_S2s" fromLane="0" toLane="0" via=":S2_10_0" tl="S2" linkIndex="10" dir="r" state="O"/>
    <connection from="S1_S2" to="S2_S3" fromLane="0" toLane="0" via=":S2_11_0" tl="S2" linkIndex="11" dir="s" state="O"/>
    <connection from="S1_S2" to="S2_S3" fromLane="1" toLane="1" via=":S2_11_1" tl="S2" linkIndex="12" dir="s" state="O"/>
    <connection from="S1_S2" to="S2_S2n" fromLane="2" toLane="0" via=":S2_13_0" tl="S2" linkIndex="13" dir="l" state="o"/>
    <connection from="S1n_S1" to="S1_W" fromLane="0" toLane="0" via=":S1_0_0" tl="S1" linkIndex="0" dir="r" state="o"/>
    <connection from="S1n_S1" to="S1_S1s" fromLane="0" toLane="0" via=":S1_1_0" tl="S1" linkIndex="1" dir="s" state="o"/>
    <connection from="S1n_S1" to="S1_S2" fromLane="0" toLane="2" via=":S1_2_0" tl="S1" linkIndex="2" dir="l" state="o"/>
    <connection from="S1s_S1" to="S1_S2" fromLane="0" toLane="0" via=":S1_7_0" tl="S1" linkIndex="7" dir="r" state="o"/>
    <connection from="S1s_S1" to="S1_S1n" fromLane="0" toLane="0" via=":S1_8_0" tl="S1" linkIndex="8" dir="s" state="o"/>
    <connection from="S1s_S1" to="S1_W" fromLane="0" toLane="2" via=":S1_9_0" tl="S1" linkIndex="9" dir="l" state="o"/>
    <connection from="S2_S1" to="S1_S1n" fromLane="0" toLane="0" via=":S1_3_0" tl="S1" linkIndex="3" dir="r" state="O"/>
    <connection from="S2_S1" to="S1_W" fromLane="0" toLane="0" via=":S1_4_0" tl="S1" linkIndex="4" dir="s" state="O"/>
    <connection from="S2_S1" to="S1_W" fromLane="1" toLane="1" via=":S1_4_1" tl="S1" linkIndex="5" dir="s" state="O"/>
    <connection from="S2_S1" to="S1_S1s" fromLane="2" toLane="0" via=":S1_6_0" tl="S1" linkIndex="6" dir="l" state="o"/>
    <connection from="S2_S3" to="S3_S3s" fromLane="0" toLane="0" via=":S3_10_0" tl="S3" linkIndex="10" dir="r" state="O"/>
    <connection from="S2_S3" to="S3_S4" fromLane="0" toLane="0" via=":S3_11_0" tl="S3" linkIndex="11" dir="s" state="O"/>
    <connection from="S2_S3" to="S3_S4" fromLane="1" toLane="1" via=":S3_11_1" tl="S3" linkIndex="12" dir="s" state="O"/>
    <connection from="S2_S3" to="S3_S3n" fromLane="2" toLane="0" via=":S3_13_0" tl="S3" linkIndex="13" dir="l" state="o"/>
    <connection from="S2n_S2" to="S2_S1" fromLane="0" toLane="0" via=":S2_0_0" tl="S2" linkIndex="0" dir="r" state="o"/>
    <connection from="S2n_S2" to="S2_S2s" fromLane="0" toLane="0" via=":S2_1_0" tl="S2" linkIndex="1" dir="s" state="o"/>
    <connection from="S2n_S2" to="S2_S3" fromLane="0" toLane="2" via=":S2_2_0" tl="S2" linkIndex="2" dir="l" state="o"/>
    <connection from="S2s_S2" to="S2_S3" fromLane="0" toLane="0" via=":S2_7_0" tl="S2" linkIndex="7" dir="r" state="o"/>
    <connection from="S2s_S2" to="S2_S2n" fromLane="0" toLane="0" via=":S2_8_0" tl="S2" linkIndex="8" dir="s" state="o"/>
    <connection from="S2s_S2" to="S2_S1" fromLane="0" toLane="2" via=":S2_9_0" tl="S2" linkIndex="9" dir="l" state="o"/>
    <connection from="S3_S2" to="S2_S2n" fromLane="0" toLane="0" via=":S2_3_0" tl="S2" linkIndex="3" dir="r" state="O"/>
    <connection from="S3_S2" to="S2_S1" fromLane="0" toLane="0" via=":S2_4_0" tl="S2" linkIndex="4" dir="s" state="O"/>
    <connection from="S3_S2" to="S2_S1" fromLane="1" toLane="1" via=":S2_4_1" tl="S2" linkIndex="5" dir="s" state="O"/>
    <connection from="S3_S2" to="S2_S2s" fromLane="2" toLane="0" via=":S2_6_0" tl="S2" linkIndex="6" dir="l" state="o"/>
    <connection from="S3_S4" to="S4_S4s" fromLane="0" toLane="0" via=":S4_10_0" tl="S4" linkIndex="10" dir="r" state="O"/>
    <connection from="S3_S4" to="S4_S5" fromLane="0" toLane="0" via=":S4_11_0" tl="S4" linkIndex="11" dir="s" state="O"/>
    <connection from="S3_S4" to="S4_S5" fromLane="1" toLane="1" via=":S4_11_1" tl="S4" linkIndex="12" dir="s" state="O"/>
    <connection from="S3_S4" to="S4_S4n" fromLane="2" toLane="0" via=":S4_13_0" tl="S4" linkIndex="13" dir="l" state="o"/>
    <connection from="S3n_S3" to="S3_S2" fromLane="0" toLane="0" via=":S3_0_0" tl="S3" linkIndex="0" dir="r" state="o"/>
    <connection from="S3n_S3" to="S3_S3s" fromLane="0" toLane="0" via=":S3_1_0" tl="S3" linkIndex="1" dir="s" state="o"/>
    <connection from="S3n_S3" to="S3_S4" fromLane="0" toLane="2" via=":S3_2_0" tl="S3" linkIndex="2" dir="l" state="o"/>
    <connection from="S3s_S3" to="S3_S4" fromLane="0" toLane="0" via=":S3_7_0" tl="S3" linkIndex="7" dir="r" state="o"/>
    <connection from="S3s_S3" to="S3_S3n" fromLane="0" toLane="0" via=":S3_8_0" tl="S3" linkIndex="8" dir="s" state="o"/>
    <connection from="S3s_S3" to="S3_S2" fromLane="0" toLane="2" via=":S3_9_0" tl="S3" linkIndex="9" dir="l" state="o"/>
    <connection from="S4_S3" to="S3_S3n" fromLane="0" toLane="0" via=":S3_3_0" tl="S3" linkIndex="3" dir="r" state="O"/>
    <connection from="S4_S3" to="S3_S2" fromLane="0" toLane="0" via=":S3_4_0" tl="S3" linkIndex="4" dir="s" state="O"/>
    <connection from="S4_S3" to="S3_S2" fromLane="1" toLane="1" via=":S3_4_1" tl="S3" linkIndex="5" dir="s" state="O"/>
    <connection from="S4_S3" to="S3_S3s" fromLane="2" toLane="0" via=":S3_6_0" tl="S3" linkIndex="6" dir="l" state="o"/>
    <connection from="S4_S5" to="S5_S5s" fromLane="0" toLane="0" via=":S5_10_0" tl="S5" linkIndex="10" dir="r" state="O"/>
    <connection from="S4_S5" to="S5_S6" fromLane="0" toLane="0" via=":S5_11_0" tl="S5" linkIndex="11" dir="s" state="O"/>
    <connection from="S4_S5" to="S5_S6" fromLane="1" toLane="1" via=":S5_11_1" tl="S5" linkIndex="12" dir="s" state="O"/>
    <connection from="S4_S5" to="S5_S5n" fromLane="2" toLane="0" via=":S5_13_0" tl="S5" linkIndex="13" dir="l" state="o"/>
    <connection from="S4n_S4" to="S4_S3" fromLane="0" toLane="0" via=":S4_0_0" tl="S4" linkIndex="0" dir="r" state="o"/>
    <connection from="S4n_S4" to="S4_S4s" fromLane="0" toLane="0" via=":S4_1_0" tl="S4" linkIndex="1" dir="s" state="o"/>
    <connection from="S4n_S4" to="S4_S5" fromLane="0" toLane="2" via=":S4_2_0" tl="S4" linkIndex="2" dir="l" state="o"/>
    <connection from="S4s_S4" to="S4_S5" fromLane="0" toLane="0" via=":S4_7_0" tl="S4" linkIndex="7" dir="r" state="o"/>
    <connection from="S4s_S4" to="S4_S4n" fromLane="0" toLane="0" via=":S4_8_0" tl="S4" linkIndex="8" dir="s" state="o"/>
    <connection from="S4s_S4" to="S4_S3" fromLane="0" toLane="2" via=":S4_9_0" tl="S4" linkIndex="9" dir="l" state="o"/>
    <connection from="S5_S4" to="S4_S4n" fromLane="0" toLane="0" via=":S4_3_0" tl="S4" linkIndex="3" dir="r" state="O"/>
    <connection from="S5_S4" to="S4_S3" fromLane="0" toLane="0" via=":S4_4_0" tl="S4" linkIndex="4" dir="s" state="O"/>
    <connection from="S5_S4" to="S4_S3" fromLane="1" toLane="1" via=":S4_4_1" tl="S4" linkIndex="5" dir="s" state="O"/>
    <connection from="S5_S4" to="S4_S4s" fromLane="2" toLane="0" via=":S4_6_0" tl="S4" linkIndex="6" dir="l" state="o"/>
    <connection from="S5_S6" to="S6_S6s" fromLane="0" toLane="0" via=":S6_10_0" tl="S6" linkIndex="10" dir="r" state="O"/>
    <connection from="S5_S6" to="S6_E" fromLane="0" toLane="0" via=":S6_11_0" tl="S6" linkIndex="11" dir="s" state="O"/>
    <connection from="S5_S6" to="S6_E" fromLane="1" toLane="1" via=":S6_11_1" tl="S6" linkIndex="12" dir="s" state="O"/>
    <connection from="S5_S6" to="S6_S6n" fromLane="2" toLane="0" via=":S6_13_0" tl="S6" linkIndex="13" dir="l" state="o"/>
    <connection from="S5n_S5" to="S5_S4" fromLane="0" toLane="0" via=":S5_0_0" tl="S5" linkIndex="0" dir="r" state="o"/>
    <connection from="S5n_S5" to="S5_S5s" fromLane="0" toLane="0" via=":S5_1_0" tl="S5" linkIndex="1" dir="s" state="o"/>
    <connection from="S5n_S5" to="S5_S6" fromLane="0" toLane="2" via=":S5_2_0" tl="S5" linkIndex="2" dir="l" state="o"/>
    <connection from="S5s_S5" to="S5_S6" fromLane="0" toLane="0" via=":S5_7_0" tl="S5" linkIndex="7" dir="r" state="o"/>
    <connection from="S5s_S5" to="S5_S5n" fromLane="0" toLane="0" via=":S5_8_0" tl="S5" linkIndex="8" dir="s" state="o"/>
    <connection from="S5s_S5" to="S5_S4" fromLane="0" toLane="2" via=":S5_9_0" tl="S5" linkIndex="9" dir="l" state="o"/>
    <connection from="S6_S5" to="S5_S5n" fromLane="0" toLane="0" via=":S5_3_0" tl="S5" linkIndex="3" dir="r" state="O"/>
    <connection from="S6_S5" to="S5_S4" fromLane="0" toLane="0" via=":S5_4_0" tl="S5" linkIndex="4" dir="s" state="O"/>
    <connection from="S6_S5" to="S5_S4" fromLane="1" toLane="1" via=":S5_4_1" tl="S5" linkIndex="5" dir="s" state="O"/>
    <connection from="S6_S5" to="S5_S5s" fromLane="2" toLane="0" via=":S5_6_0" tl="S5" linkIndex="6" dir="l" state="o"/>
    <connection from="S6n_S6" to="S6_S5" fromLane="0" toLane="0" via=":S6_0_0" tl="S6" linkIndex="0" dir="r" state="o"/>
    <connection from="S6n_S6" to="S6_S6s" fromLane="0" toLane="0" via=":S6_1_0" tl="S6" linkIndex="1" dir="s" state="o"/>
    <connection from="S6n_S6" to="S6_E" fromLane="0" toLane="2" via=":S6_2_0" tl="S6" linkIndex="2" dir="l" state="o"/>
    <connection from="S6s_S6" to="S6_E" fromLane="0" toLane="0" via=":S6_7_0" tl="S6" linkIndex="7" dir="r" state="o"/>
    <connection from="S6s_S6" to="S6_S6n" fromLane="0" toLane="0" via=":S6_8_0" tl="S6" linkIndex="8" dir="s" state="o"/>
    <connection from="S6s_S6" to="S6_S5" fromLane="0" toLane="2" via=":S6_9_0" tl="S6" linkIndex="9" dir="l" state="o"/>
    <connection from="W_S1" to="S1_S1s" fromLane="0" toLane="0" via=":S1_10_0" tl="S1" linkIndex="10" dir="r" state="O"/>
    <connection from="W_S1" to="S1_S2" fromLane="0" toLane="0" via=":S1_11_0" tl="S1" linkIndex="11" dir="s" state="O"/>
    <connection from="W_S1" to="S1_S2" fromLane="1" toLane="1" via=":S1_11_1" tl="S1" linkIndex="12" dir="s" state="O"/>
    <connection from="W_S1" to="S1_S1n" fromLane="2" toLane="0" via=":S1_13_0" tl="S1" linkIndex="13" dir="l" state="o"/>

    <connection from=":S1_0" to="S1_W" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_1" to="S1_S1s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_2" to="S1_S2" fromLane="0" toLane="2" via=":S1_14_0" dir="l" state="m"/>
    <connection from=":S1_14" to="S1_S2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S1_3" to="S1_S1n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_4" to="S1_W" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_4" to="S1_W" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S1_6" to="S1_S1s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S1_7" to="S1_S2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_8" to="S1_S1n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_9" to="S1_W" fromLane="0" toLane="2" via=":S1_15_0" dir="l" state="m"/>
    <connection from=":S1_15" to="S1_W" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S1_10" to="S1_S1s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S1_11" to="S1_S2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S1_11" to="S1_S2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S1_13" to="S1_S1n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S2_0" to="S2_S1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_1" to="S2_S2s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_2" to="S2_S3" fromLane="0" toLane="2" via=":S2_14_0" dir="l" state="m"/>
    <connection from=":S2_14" to="S2_S3" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S2_3" to="S2_S2n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_4" to="S2_S1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_4" to="S2_S1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S2_6" to="S2_S2s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S2_7" to="S2_S3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_8" to="S2_S2n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_9" to="S2_S1" fromLane="0" toLane="2" via=":S2_15_0" dir="l" state="m"/>
    <connection from=":S2_15" to="S2_S1" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S2_10" to="S2_S2s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S2_11" to="S2_S3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S2_11" to="S2_S3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S2_13" to="S2_S2n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S3_0" to="S3_S2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_1" to="S3_S3s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_2" to="S3_S4" fromLane="0" toLane="2" via=":S3_14_0" dir="l" state="m"/>
    <connection from=":S3_14" to="S3_S4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S3_3" to="S3_S3n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_4" to="S3_S2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_4" to="S3_S2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S3_6" to="S3_S3s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S3_7" to="S3_S4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_8" to="S3_S3n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_9" to="S3_S2" fromLane="0" toLane="2" via=":S3_15_0" dir="l" state="m"/>
    <connection from=":S3_15" to="S3_S2" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S3_10" to="S3_S3s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S3_11" to="S3_S4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S3_11" to="S3_S4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S3_13" to="S3_S3n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S4_0" to="S4_S3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_1" to="S4_S4s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_2" to="S4_S5" fromLane="0" toLane="2" via=":S4_14_0" dir="l" state="m"/>
    <connection from=":S4_14" to="S4_S5" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S4_3" to="S4_S4n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_4" to="S4_S3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_4" to="S4_S3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S4_6" to="S4_S4s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S4_7" to="S4_S5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_8" to="S4_S4n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_9" to="S4_S3" fromLane="0" toLane="2" via=":S4_15_0" dir="l" state="m"/>
    <connection from=":S4_15" to="S4_S3" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S4_10" to="S4_S4s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S4_11" to="S4_S5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S4_11" to="S4_S5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S4_13" to="S4_S4n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S5_0" to="S5_S4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_1" to="S5_S5s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_2" to="S5_S6" fromLane="0" toLane="2" via=":S5_14_0" dir="l" state="m"/>
    <connection from=":S5_14" to="S5_S6" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S5_3" to="S5_S5n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_4" to="S5_S4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_4" to="S5_S4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S5_6" to="S5_S5s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S5_7" to="S5_S6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_8" to="S5_S5n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_9" to="S5_S4" fromLane="0" toLane="2" via=":S5_15_0" dir="l" state="m"/>
    <connection from=":S5_15" to="S5_S4" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S5_10" to="S5_S5s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S5_11" to="S5_S6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S5_11" to="S5_S6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S5_13" to="S5_S5n" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S6_0" to="S6_S5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_1" to="S6_S6s" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_2" to="S6_E" fromLane="0" toLane="2" via=":S6_14_0" dir="l" state="m"/>
    <connection from=":S6_14" to="S6_E" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S6_3" to="S6_S6n" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_4" to="S6_S5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_4" to="S6_S5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S6_6" to="S6_S6s" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":S6_7" to="S6_E" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_8" to="S6_S6n" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_9" to="S6_S5" fromLane="0" toLane="2" via=":S6_15_0" dir="l" state="m"/>
    <connection from=":S6_15" to="S6_S5" fromLane="0" toLane="2" dir="l" state="M"/>
    <connection from=":S6_10" to="S6_S6s" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":S6_11" to="S6_E" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":S6_11" to="S6_E" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":S6_13" to="S6_S6n" fromLane="0" toLane="0" dir="l" state="M"/>

</net>
