<?xml version="1.0" encoding="UTF-8"?>

<net version="1.20" junctionCornerDetail="5" limitTurnSpeed="5.50" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/net_file.xsd">

    <location netOffset="-500000.00,-6038634.54" convBoundary="0.00,0.00,1953.53,1139.53" origBoundary="3.000000,54.495329,3.030165,54.505570" projParameter="+proj=utm +zone=31 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"/>

    <type id="highway.primary" priority="12" numLanes="2" speed="27.78" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" oneway="0"/>
    <type id="highway.secondary" priority="11" numLanes="1" speed="27.78" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" oneway="0"/>
    <type id="highway.tertiary" priority="10" numLanes="1" speed="22.22" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" oneway="0"/>

    <edge id=":1_0" function="internal">
        <lane id=":1_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.35" length="10.83" shape="259.65,540.74 259.03,537.98 257.63,535.97 255.43,534.71 252.45,534.21"/>
    </edge>
    <edge id=":1_1" function="internal">
        <lane id=":1_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="21.71" shape="259.65,540.74 258.24,519.08"/>
    </edge>
    <edge id=":1_2" function="internal">
        <lane id=":1_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.44" length="5.68" shape="259.65,540.74 259.88,535.20 259.93,535.07"/>
    </edge>
    <edge id=":1_14" function="internal">
        <lane id=":1_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.44" length="12.03" shape="259.93,535.07 261.47,531.36 264.43,529.20 268.75,528.74"/>
    </edge>
    <edge id=":1_3" function="internal">
        <lane id=":1_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.21" length="9.05" shape="268.26,535.12 265.74,535.29 263.99,536.25 263.02,537.99 262.84,540.51"/>
    </edge>
    <edge id=":1_4" function="internal">
        <lane id=":1_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.90" shape="268.26,535.12 252.45,534.21"/>
        <lane id=":1_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.90" shape="268.51,531.93 252.57,531.01"/>
    </edge>
    <edge id=":1_6" function="internal">
        <lane id=":1_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.47" length="3.75" shape="268.51,531.93 264.87,531.00"/>
    </edge>
    <edge id=":1_15" function="internal">
        <lane id=":1_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.47" length="14.44" shape="264.87,531.00 264.28,530.85 261.16,528.35 259.15,524.43 258.24,519.08"/>
    </edge>
    <edge id=":1_7" function="internal">
        <lane id=":1_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.53" length="11.16" shape="261.43,518.89 262.04,521.60 263.50,523.61 265.82,524.93 269.00,525.55"/>
    </edge>
    <edge id=":1_8" function="internal">
        <lane id=":1_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="21.67" shape="261.43,518.89 262.84,540.51"/>
    </edge>
    <edge id=":1_9" function="internal">
        <lane id=":1_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.51" length="5.45" shape="261.43,518.89 261.16,524.33"/>
    </edge>
    <edge id=":1_16" function="internal">
        <lane id=":1_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.51" length="11.96" shape="261.16,524.33 259.59,528.16 256.73,530.39 252.57,531.01"/>
    </edge>
    <edge id=":1_10" function="internal">
        <lane id=":1_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.31" length="9.04" shape="252.82,524.61 255.32,524.35 257.05,523.34 258.03,521.58 258.24,519.08"/>
    </edge>
    <edge id=":1_11" function="internal">
        <lane id=":1_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.14" shape="252.82,524.61 269.00,525.55"/>
        <lane id=":1_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.14" shape="252.70,527.81 268.75,528.74"/>
    </edge>
    <edge id=":1_13" function="internal">
        <lane id=":1_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.33" length="4.11" shape="252.70,527.81 256.70,528.71"/>
    </edge>
    <edge id=":1_17" function="internal">
        <lane id=":1_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.33" length="13.93" shape="256.70,528.71 256.81,528.74 259.87,531.16 261.88,535.09 262.84,540.51"/>
    </edge>
    <edge id=":10_0" function="internal">
        <lane id=":10_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.66" length="9.38" shape="726.98,917.15 726.45,914.63 725.25,912.87 723.38,911.87 720.83,911.62"/>
    </edge>
    <edge id=":10_1" function="internal">
        <lane id=":10_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.72" shape="726.98,917.15 725.84,902.51"/>
        <lane id=":10_1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.72" shape="730.17,916.94 729.03,902.23"/>
    </edge>
    <edge id=":10_3" function="internal">
        <lane id=":10_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.64" length="3.55" shape="730.17,916.94 730.62,913.41"/>
    </edge>
    <edge id=":10_14" function="internal">
        <lane id=":10_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.64" length="13.40" shape="730.62,913.41 730.67,913.00 732.75,910.10 736.42,908.25 741.67,907.45"/>
    </edge>
    <edge id=":10_4" function="internal">
        <lane id=":10_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.47" length="9.03" shape="741.81,910.65 739.38,911.11 737.69,912.24 736.75,914.05 736.56,916.52"/>
    </edge>
    <edge id=":10_5" function="internal">
        <lane id=":10_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="21.00" shape="741.81,910.65 720.83,911.62"/>
    </edge>
    <edge id=":10_6" function="internal">
        <lane id=":10_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.90" length="5.55" shape="741.81,910.65 736.52,910.33 736.29,910.24"/>
    </edge>
    <edge id=":10_15" function="internal">
        <lane id=":10_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.90" length="11.65" shape="736.29,910.24 732.63,908.82 730.13,906.12 729.03,902.23"/>
    </edge>
    <edge id=":10_7" function="internal">
        <lane id=":10_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.80" length="9.64" shape="735.40,901.66 736.00,904.29 737.24,906.13 739.13,907.19 741.67,907.45"/>
    </edge>
    <edge id=":10_8" function="internal">
        <lane id=":10_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.87" shape="735.40,901.66 736.56,916.52"/>
        <lane id=":10_8_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.87" shape="732.22,901.94 733.36,916.73"/>
    </edge>
    <edge id=":10_10" function="internal">
        <lane id=":10_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.60" length="3.87" shape="732.22,901.94 731.83,905.80"/>
    </edge>
    <edge id=":10_16" function="internal">
        <lane id=":10_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.60" length="13.22" shape="731.83,905.80 731.81,905.96 729.78,908.92 726.12,910.80 720.83,911.62"/>
    </edge>
    <edge id=":10_11" function="internal">
        <lane id=":10_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.42" length="9.04" shape="720.68,908.43 723.13,907.96 724.81,906.81 725.71,905.00 725.84,902.51"/>
    </edge>
    <edge id=":10_12" function="internal">
        <lane id=":10_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="21.00" shape="720.68,908.43 741.67,907.45"/>
    </edge>
    <edge id=":10_13" function="internal">
        <lane id=":10_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.79" length="5.61" shape="720.68,908.43 726.01,908.73 726.27,908.83"/>
    </edge>
    <edge id=":10_17" function="internal">
        <lane id=":10_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.79" length="11.49" shape="726.27,908.83 729.90,910.22 732.35,912.89 733.36,916.73"/>
    </edge>
    <edge id=":2_0" function="internal">
        <lane id=":2_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.69" length="11.57" shape="520.14,560.95 519.48,558.04 517.99,555.88 515.66,554.47 512.50,553.82"/>
    </edge>
    <edge id=":2_1" function="internal">
        <lane id=":2_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="22.13" shape="520.14,560.95 518.70,538.87"/>
    </edge>
    <edge id=":2_2" function="internal">
        <lane id=":2_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.37" length="5.67" shape="520.14,560.95 520.38,555.29"/>
    </edge>
    <edge id=":2_14" function="internal">
        <lane id=":2_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.37" length="12.43" shape="520.38,555.29 522.06,551.45 525.17,549.44 529.70,549.25"/>
    </edge>
    <edge id=":2_3" function="internal">
        <lane id=":2_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.10" length="9.06" shape="528.82,555.59 526.26,555.60 524.49,556.46 523.51,558.17 523.33,560.73"/>
    </edge>
    <edge id=":2_4" function="internal">
        <lane id=":2_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.52" shape="528.82,555.59 512.50,553.82"/>
        <lane id=":2_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.52" shape="529.26,552.42 512.74,550.63"/>
    </edge>
    <edge id=":2_6" function="internal">
        <lane id=":2_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.87" length="3.70" shape="529.26,552.42 525.73,551.32"/>
    </edge>
    <edge id=":2_15" function="internal">
        <lane id=":2_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.87" length="15.12" shape="525.73,551.32 524.91,551.06 521.70,548.35 519.63,544.29 518.70,538.87"/>
    </edge>
    <edge id=":2_7" function="internal">
        <lane id=":2_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.03" length="12.13" shape="521.90,538.68 522.55,541.51 524.14,543.68 526.68,545.21 530.14,546.08"/>
    </edge>
    <edge id=":2_8" function="internal">
        <lane id=":2_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="22.10" shape="521.90,538.68 523.33,560.73"/>
    </edge>
    <edge id=":2_9" function="internal">
        <lane id=":2_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.46" length="5.52" shape="521.90,538.68 521.60,544.19"/>
    </edge>
    <edge id=":2_16" function="internal">
        <lane id=":2_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.46" length="12.12" shape="521.60,544.19 519.98,548.02 517.03,550.16 512.74,550.63"/>
    </edge>
    <edge id=":2_10" function="internal">
        <lane id=":2_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.23" length="9.05" shape="513.23,544.25 515.75,544.08 517.51,543.12 518.49,541.39 518.70,538.87"/>
    </edge>
    <edge id=":2_11" function="internal">
        <lane id=":2_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.92" shape="513.23,544.25 530.14,546.08"/>
        <lane id=":2_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="16.92" shape="512.98,547.44 529.70,549.25"/>
    </edge>
    <edge id=":2_13" function="internal">
        <lane id=":2_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.61" length="4.33" shape="512.98,547.44 517.18,548.54"/>
    </edge>
    <edge id=":2_17" function="internal">
        <lane id=":2_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.61" length="14.23" shape="517.18,548.54 520.30,551.12 522.35,555.18 523.33,560.73"/>
    </edge>
    <edge id=":3_0" function="internal">
        <lane id=":3_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.43" length="13.12" shape="697.52,586.38 696.74,583.06 695.06,580.53 692.50,578.79 689.04,577.85"/>
    </edge>
    <edge id=":3_1" function="internal">
        <lane id=":3_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.12" shape="697.52,586.38 695.96,563.24"/>
        <lane id=":3_1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.12" shape="700.70,586.09 699.15,563.09"/>
    </edge>
    <edge id=":3_3" function="internal">
        <lane id=":3_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.07" length="5.57" shape="700.70,586.09 701.00,580.53"/>
    </edge>
    <edge id=":3_16" function="internal">
        <lane id=":3_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.07" length="14.80" shape="701.00,580.53 701.01,580.41 703.10,576.43 706.97,574.15 712.63,573.56"/>
    </edge>
    <edge id=":3_4" function="internal">
        <lane id=":3_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.24" length="9.05" shape="712.37,579.95 709.86,580.21 708.14,581.23 707.21,583.00 707.08,585.52"/>
    </edge>
    <edge id=":3_5" function="internal">
        <lane id=":3_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.29" shape="712.37,579.95 705.91,579.65 700.67,579.27 695.46,578.71 689.04,577.85"/>
        <lane id=":3_5_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="23.29" shape="712.50,576.76 706.08,576.46 700.96,576.09 695.85,575.53 689.48,574.68"/>
    </edge>
    <edge id=":3_7" function="internal">
        <lane id=":3_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.03" length="5.16" shape="712.50,576.76 707.43,575.81"/>
    </edge>
    <edge id=":3_17" function="internal">
        <lane id=":3_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.03" length="16.24" shape="707.43,575.81 706.89,575.71 702.79,573.09 700.21,568.88 699.15,563.09"/>
    </edge>
    <edge id=":3_8" function="internal">
        <lane id=":3_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.55" length="11.70" shape="705.55,562.80 706.12,566.01 707.52,568.33 709.73,569.79 712.76,570.36"/>
    </edge>
    <edge id=":3_9" function="internal">
        <lane id=":3_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="22.84" shape="705.55,562.80 707.08,585.52"/>
        <lane id=":3_9_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="22.84" shape="702.35,562.95 703.89,585.81"/>
    </edge>
    <edge id=":3_11" function="internal">
        <lane id=":3_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.01" length="4.34" shape="702.35,562.95 701.93,567.27"/>
    </edge>
    <edge id=":3_18" function="internal">
        <lane id=":3_18_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.01" length="16.48" shape="701.93,567.27 701.78,568.79 699.45,572.69 695.35,574.65 689.48,574.68"/>
    </edge>
    <edge id=":3_12" function="internal">
        <lane id=":3_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.14" length="9.06" shape="690.36,568.35 692.91,568.33 694.69,567.48 695.71,565.78 695.96,563.24"/>
    </edge>
    <edge id=":3_13" function="internal">
        <lane id=":3_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="22.66" shape="690.36,568.35 696.63,569.19 701.52,569.72 706.43,570.07 712.76,570.36"/>
        <lane id=":3_13_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="22.66" shape="689.92,571.51 696.24,572.36 701.24,572.90 706.26,573.27 712.63,573.56"/>
    </edge>
    <edge id=":3_15" function="internal">
        <lane id=":3_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.74" length="5.24" shape="689.92,571.51 694.97,572.90"/>
    </edge>
    <edge id=":3_19" function="internal">
        <lane id=":3_19_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="10.74" length="16.58" shape="694.97,572.90 695.61,573.08 699.84,575.98 702.60,580.22 703.89,585.81"/>
    </edge>
    <edge id=":4_0" function="internal">
        <lane id=":4_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="7.24" length="10.48" shape="1081.09,600.39 1080.49,597.82 1079.09,595.95 1076.90,594.78 1073.92,594.30"/>
    </edge>
    <edge id=":4_1" function="internal">
        <lane id=":4_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="21.26" shape="1081.09,600.39 1079.72,579.18"/>
    </edge>
    <edge id=":4_2" function="internal">
        <lane id=":4_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.62" length="5.64" shape="1081.09,600.39 1081.28,595.07 1081.39,594.77"/>
    </edge>
    <edge id=":4_14" function="internal">
        <lane id=":4_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.62" length="11.37" shape="1081.39,594.77 1082.71,591.21 1085.36,588.82 1089.25,587.89"/>
    </edge>
    <edge id=":4_3" function="internal">
        <lane id=":4_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.45" length="9.03" shape="1089.53,594.29 1087.08,594.75 1085.40,595.88 1084.46,597.68 1084.29,600.16"/>
    </edge>
    <edge id=":4_4" function="internal">
        <lane id=":4_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.48" shape="1089.53,594.29 1073.92,594.30"/>
        <lane id=":4_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="15.48" shape="1089.39,591.09 1074.05,591.10"/>
    </edge>
    <edge id=":4_6" function="internal">
        <lane id=":4_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.83" length="4.00" shape="1089.39,591.09 1085.43,590.49"/>
    </edge>
    <edge id=":4_15" function="internal">
        <lane id=":4_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.83" length="13.31" shape="1085.43,590.49 1082.50,588.30 1080.60,584.53 1079.72,579.18"/>
    </edge>
    <edge id=":4_7" function="internal">
        <lane id=":4_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.72" length="9.57" shape="1082.92,578.99 1083.44,581.58 1084.64,583.40 1086.53,584.43 1089.11,584.70"/>
    </edge>
    <edge id=":4_8" function="internal">
        <lane id=":4_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="21.22" shape="1082.92,578.99 1084.29,600.16"/>
    </edge>
    <edge id=":4_9" function="internal">
        <lane id=":4_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.51" length="5.45" shape="1082.92,578.99 1082.64,584.43"/>
    </edge>
    <edge id=":4_16" function="internal">
        <lane id=":4_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.51" length="11.97" shape="1082.64,584.43 1081.07,588.26 1078.20,590.48 1074.05,591.10"/>
    </edge>
    <edge id=":4_10" function="internal">
        <lane id=":4_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.30" length="9.04" shape="1074.30,584.70 1076.80,584.44 1078.54,583.44 1079.51,581.68 1079.72,579.18"/>
    </edge>
    <edge id=":4_11" function="internal">
        <lane id=":4_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.95" shape="1074.30,584.70 1089.11,584.70"/>
        <lane id=":4_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.95" shape="1074.17,587.90 1089.25,587.89"/>
    </edge>
    <edge id=":4_13" function="internal">
        <lane id=":4_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.24" length="3.34" shape="1074.17,587.90 1077.43,588.62"/>
    </edge>
    <edge id=":4_17" function="internal">
        <lane id=":4_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="9.24" length="14.32" shape="1077.43,588.62 1078.28,588.80 1081.34,591.15 1083.34,594.93 1084.29,600.16"/>
    </edge>
    <edge id=":5_0" function="internal">
        <lane id=":5_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.64" length="9.25" shape="1311.51,590.25 1310.97,587.84 1309.76,586.16 1307.87,585.20 1305.29,584.96"/>
    </edge>
    <edge id=":5_1" function="internal">
        <lane id=":5_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="20.89" shape="1311.51,590.25 1310.16,569.41"/>
    </edge>
    <edge id=":5_2" function="internal">
        <lane id=":5_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.83" length="5.55" shape="1311.51,590.25 1311.71,585.02 1311.82,584.72"/>
    </edge>
    <edge id=":5_14" function="internal">
        <lane id=":5_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.83" length="11.52" shape="1311.82,584.72 1313.13,581.14 1315.79,578.63 1319.67,577.48"/>
    </edge>
    <edge id=":5_3" function="internal">
        <lane id=":5_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.72" length="9.46" shape="1320.33,583.84 1317.72,584.47 1315.91,585.70 1314.91,587.56 1314.70,590.03"/>
    </edge>
    <edge id=":5_4" function="internal">
        <lane id=":5_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.98" shape="1320.33,583.84 1305.29,584.96"/>
        <lane id=":5_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.98" shape="1320.00,580.66 1305.16,581.76"/>
    </edge>
    <edge id=":5_6" function="internal">
        <lane id=":5_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.59" length="4.05" shape="1320.00,580.66 1315.97,580.32"/>
    </edge>
    <edge id=":5_15" function="internal">
        <lane id=":5_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.59" length="13.06" shape="1315.97,580.32 1312.98,578.33 1311.05,574.69 1310.16,569.41"/>
    </edge>
    <edge id=":5_7" function="internal">
        <lane id=":5_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.41" length="9.04" shape="1313.36,569.22 1313.86,571.66 1315.02,573.32 1316.84,574.20 1319.33,574.30"/>
    </edge>
    <edge id=":5_8" function="internal">
        <lane id=":5_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="20.85" shape="1313.36,569.22 1314.70,590.03"/>
    </edge>
    <edge id=":5_9" function="internal">
        <lane id=":5_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.67" length="5.53" shape="1313.36,569.22 1313.11,574.56 1313.05,574.73"/>
    </edge>
    <edge id=":5_16" function="internal">
        <lane id=":5_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.67" length="11.50" shape="1313.05,574.73 1311.66,578.44 1309.01,580.84 1305.16,581.76"/>
    </edge>
    <edge id=":5_10" function="internal">
        <lane id=":5_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.50" length="9.11" shape="1304.88,575.37 1307.32,574.91 1309.01,573.76 1309.96,571.93 1310.16,569.41"/>
    </edge>
    <edge id=":5_11" function="internal">
        <lane id=":5_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.59" shape="1304.88,575.37 1319.33,574.30"/>
        <lane id=":5_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.59" shape="1305.02,578.57 1319.67,577.48"/>
    </edge>
    <edge id=":5_13" function="internal">
        <lane id=":5_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.77" length="3.31" shape="1305.02,578.57 1308.30,579.05"/>
    </edge>
    <edge id=":5_17" function="internal">
        <lane id=":5_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.77" length="13.60" shape="1308.30,579.05 1308.94,579.14 1311.86,581.24 1313.78,584.87 1314.70,590.03"/>
    </edge>
    <edge id=":6_0" function="internal">
        <lane id=":6_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.43" length="9.03" shape="1692.19,550.63 1691.67,548.20 1690.49,546.54 1688.66,545.67 1686.17,545.58"/>
    </edge>
    <edge id=":6_1" function="internal">
        <lane id=":6_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="20.99" shape="1692.19,550.63 1690.84,529.68"/>
    </edge>
    <edge id=":6_2" function="internal">
        <lane id=":6_2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.74" length="5.67" shape="1692.19,550.63 1692.38,545.30 1692.49,544.98"/>
    </edge>
    <edge id=":6_14" function="internal">
        <lane id=":6_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.74" length="11.37" shape="1692.49,544.98 1693.78,541.40 1696.39,538.93 1700.22,537.88"/>
    </edge>
    <edge id=":6_3" function="internal">
        <lane id=":6_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.59" length="9.26" shape="1700.71,544.26 1698.23,544.81 1696.52,546.01 1695.57,547.88 1695.39,550.40"/>
    </edge>
    <edge id=":6_4" function="internal">
        <lane id=":6_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.64" shape="1700.71,544.26 1686.17,545.58"/>
        <lane id=":6_4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.64" shape="1700.47,541.07 1685.84,542.39"/>
    </edge>
    <edge id=":6_6" function="internal">
        <lane id=":6_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.64" length="3.52" shape="1700.47,541.07 1696.97,540.66"/>
    </edge>
    <edge id=":6_15" function="internal">
        <lane id=":6_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.64" length="13.43" shape="1696.97,540.66 1696.52,540.61 1693.60,538.56 1691.71,534.92 1690.84,529.68"/>
    </edge>
    <edge id=":6_7" function="internal">
        <lane id=":6_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.47" length="9.03" shape="1694.04,529.50 1694.53,531.93 1695.69,533.60 1697.50,534.52 1699.98,534.69"/>
    </edge>
    <edge id=":6_8" function="internal">
        <lane id=":6_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="20.95" shape="1694.04,529.50 1695.39,550.40"/>
    </edge>
    <edge id=":6_9" function="internal">
        <lane id=":6_9_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.89" length="5.48" shape="1694.04,529.50 1693.79,534.79 1693.72,534.96"/>
    </edge>
    <edge id=":6_16" function="internal">
        <lane id=":6_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.89" length="11.68" shape="1693.72,534.96 1692.34,538.70 1689.69,541.24 1685.84,542.39"/>
    </edge>
    <edge id=":6_10" function="internal">
        <lane id=":6_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.80" length="9.61" shape="1685.17,536.03 1687.78,535.40 1689.59,534.13 1690.61,532.22 1690.84,529.68"/>
    </edge>
    <edge id=":6_11" function="internal">
        <lane id=":6_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.82" shape="1685.17,536.03 1699.98,534.69"/>
        <lane id=":6_11_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.82" shape="1685.51,539.21 1700.22,537.88"/>
    </edge>
    <edge id=":6_13" function="internal">
        <lane id=":6_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.61" length="3.86" shape="1685.51,539.21 1689.36,539.54"/>
    </edge>
    <edge id=":6_17" function="internal">
        <lane id=":6_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.61" length="13.18" shape="1689.36,539.54 1689.51,539.56 1692.49,541.54 1694.45,545.15 1695.39,550.40"/>
    </edge>
    <edge id=":9_0" function="internal">
        <lane id=":9_0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.52" length="9.07" shape="681.86,257.32 681.39,254.89 680.25,253.19 678.44,252.23 675.96,251.99"/>
    </edge>
    <edge id=":9_1" function="internal">
        <lane id=":9_1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.45" shape="681.86,257.32 681.09,242.92"/>
        <lane id=":9_1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.45" shape="685.05,257.18 684.28,242.73"/>
    </edge>
    <edge id=":9_3" function="internal">
        <lane id=":9_3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.67" length="3.62" shape="685.05,257.18 685.58,253.59"/>
    </edge>
    <edge id=":9_14" function="internal">
        <lane id=":9_14_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.67" length="13.23" shape="685.58,253.59 685.62,253.30 687.75,250.44 691.41,248.62 696.63,247.82"/>
    </edge>
    <edge id=":9_4" function="internal">
        <lane id=":9_4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.51" length="9.04" shape="696.78,251.02 694.35,251.49 692.65,252.62 691.68,254.42 691.45,256.88"/>
    </edge>
    <edge id=":9_5" function="internal">
        <lane id=":9_5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="20.84" shape="696.78,251.02 675.96,251.99"/>
    </edge>
    <edge id=":9_6" function="internal">
        <lane id=":9_6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.74" length="5.55" shape="696.78,251.02 691.51,250.71 691.26,250.62"/>
    </edge>
    <edge id=":9_15" function="internal">
        <lane id=":9_15_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.74" length="11.39" shape="691.26,250.62 687.68,249.23 685.27,246.57 684.28,242.73"/>
    </edge>
    <edge id=":9_7" function="internal">
        <lane id=":9_7_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.59" length="9.20" shape="690.67,242.35 691.18,244.84 692.34,246.59 694.15,247.58 696.63,247.82"/>
    </edge>
    <edge id=":9_8" function="internal">
        <lane id=":9_8_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.54" shape="690.67,242.35 691.45,256.88"/>
        <lane id=":9_8_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="14.54" shape="687.48,242.54 688.25,257.03"/>
    </edge>
    <edge id=":9_10" function="internal">
        <lane id=":9_10_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.65" length="3.78" shape="687.48,242.54 686.98,246.29"/>
    </edge>
    <edge id=":9_16" function="internal">
        <lane id=":9_16_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.65" length="13.15" shape="686.98,246.29 686.96,246.46 684.87,249.35 681.20,251.19 675.96,251.99"/>
    </edge>
    <edge id=":9_11" function="internal">
        <lane id=":9_11_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="6.48" length="9.03" shape="675.81,248.79 678.25,248.33 679.94,247.20 680.89,245.39 681.09,242.92"/>
    </edge>
    <edge id=":9_12" function="internal">
        <lane id=":9_12_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="20.84" shape="675.81,248.79 696.63,247.82"/>
    </edge>
    <edge id=":9_13" function="internal">
        <lane id=":9_13_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.68" length="5.58" shape="675.81,248.79 681.10,249.10 681.36,249.20"/>
    </edge>
    <edge id=":9_17" function="internal">
        <lane id=":9_17_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="8.68" length="11.31" shape="681.36,249.20 684.94,250.57 687.32,253.22 688.25,257.03"/>
    </edge>

    <edge id="-101#0" from="1" to="7" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="252.82" shape="252.45,534.21 -0.18,524.49"/>
        <lane id="-101#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="252.82" shape="252.57,531.01 -0.06,521.29"/>
    </edge>
    <edge id="-101#1" from="2" to="1" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="244.95" shape="512.50,553.82 268.26,535.12"/>
        <lane id="-101#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="244.95" shape="512.74,550.63 268.51,531.93"/>
    </edge>
    <edge id="-101#2" from="3" to="2" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="161.75" shape="689.04,577.85 528.82,555.59"/>
        <lane id="-101#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="161.75" shape="689.48,574.68 529.26,552.42"/>
    </edge>
    <edge id="-101#3" from="4" to="3" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="361.83" shape="1073.92,594.30 712.37,579.95"/>
        <lane id="-101#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="361.83" shape="1074.05,591.10 712.50,576.76"/>
    </edge>
    <edge id="-101#4" from="5" to="4" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="215.97" shape="1305.29,584.96 1089.53,594.29"/>
        <lane id="-101#4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="215.97" shape="1305.16,581.76 1089.39,591.09"/>
    </edge>
    <edge id="-101#5" from="6" to="5" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="367.83" shape="1686.17,545.58 1320.33,583.84"/>
        <lane id="-101#5_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="367.83" shape="1685.84,542.39 1320.00,580.66"/>
    </edge>
    <edge id="-101#6" from="8" to="6" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="-101#6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="253.92" shape="1953.90,524.90 1700.71,544.26"/>
        <lane id="-101#6_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="253.92" shape="1953.65,521.71 1700.47,541.07"/>
    </edge>
    <edge id="-102#0" from="9" to="11" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="-102#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="243.07" shape="681.09,242.92 666.48,0.29"/>
        <lane id="-102#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="243.07" shape="684.28,242.73 669.67,0.10"/>
    </edge>
    <edge id="-102#1" from="3" to="9" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="-102#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="306.24" shape="695.96,563.24 681.86,257.32"/>
        <lane id="-102#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="306.24" shape="699.15,563.09 685.05,257.18"/>
    </edge>
    <edge id="-102#2" from="10" to="3" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="-102#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="317.40" shape="725.84,902.51 697.52,586.38"/>
        <lane id="-102#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="317.40" shape="729.03,902.23 700.70,586.09"/>
    </edge>
    <edge id="-102#3" from="12" to="10" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="-102#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.17" shape="741.49,1139.84 726.98,917.15"/>
        <lane id="-102#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.17" shape="744.68,1139.63 730.17,916.94"/>
    </edge>
    <edge id="-103#0" from="1" to="13" name="Rope Walk" priority="10" type="highway.tertiary">
        <lane id="-103#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.46" shape="258.24,519.08 248.84,359.89"/>
    </edge>
    <edge id="-103#1" from="14" to="1" name="Rope Walk" priority="10" type="highway.tertiary">
        <lane id="-103#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.39" shape="270.91,699.73 259.65,540.74"/>
    </edge>
    <edge id="-104#0" from="2" to="15" name="Chapel Street" priority="10" type="highway.tertiary">
        <lane id="-104#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.31" shape="518.70,538.87 509.32,379.83"/>
    </edge>
    <edge id="-104#1" from="16" to="2" name="Chapel Street" priority="10" type="highway.tertiary">
        <lane id="-104#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.22" shape="531.36,719.78 520.14,560.95"/>
    </edge>
    <edge id="-105#0" from="4" to="17" name="Station Road" priority="10" type="highway.tertiary">
        <lane id="-105#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.46" shape="1079.72,579.18 1070.36,419.99"/>
    </edge>
    <edge id="-105#1" from="18" to="4" name="Station Road" priority="10" type="highway.tertiary">
        <lane id="-105#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.84" shape="1092.36,759.83 1081.09,600.39"/>
    </edge>
    <edge id="-106#0" from="5" to="19" name="Elm Street" priority="10" type="highway.tertiary">
        <lane id="-106#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.65" shape="1310.16,569.41 1300.79,410.03"/>
    </edge>
    <edge id="-106#1" from="20" to="5" name="Elm Street" priority="10" type="highway.tertiary">
        <lane id="-106#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="160.03" shape="1322.77,749.88 1311.51,590.25"/>
    </edge>
    <edge id="-107#0" from="6" to="21" name="Ferry Lane" priority="10" type="highway.tertiary">
        <lane id="-107#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.74" shape="1690.84,529.68 1681.54,370.21"/>
    </edge>
    <edge id="-107#1" from="22" to="6" name="Ferry Lane" priority="10" type="highway.tertiary">
        <lane id="-107#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.83" shape="1703.44,710.06 1692.19,550.63"/>
    </edge>
    <edge id="-108#0" from="9" to="23" name="Quay Street" priority="10" type="highway.tertiary">
        <lane id="-108#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="160.08" shape="675.96,251.99 516.05,259.39"/>
    </edge>
    <edge id="-108#1" from="24" to="9" name="Quay Street" priority="10" type="highway.tertiary">
        <lane id="-108#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="160.06" shape="856.66,243.53 696.78,251.02"/>
    </edge>
    <edge id="-109#0" from="10" to="25" name="Orchard Way" priority="10" type="highway.tertiary">
        <lane id="-109#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.96" shape="720.83,911.62 561.05,919.12"/>
    </edge>
    <edge id="-109#1" from="26" to="10" name="Orchard Way" priority="10" type="highway.tertiary">
        <lane id="-109#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.96" shape="901.60,903.26 741.81,910.65"/>
    </edge>
    <edge id="101#0" from="7" to="1" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="252.82" shape="0.18,514.89 252.82,524.61"/>
        <lane id="101#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="252.82" shape="0.06,518.09 252.70,527.81"/>
    </edge>
    <edge id="101#1" from="1" to="2" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="244.95" shape="269.00,525.55 513.23,544.25"/>
        <lane id="101#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="244.95" shape="268.75,528.74 512.98,547.44"/>
    </edge>
    <edge id="101#2" from="2" to="3" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="161.75" shape="530.14,546.08 690.36,568.35"/>
        <lane id="101#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="161.75" shape="529.70,549.25 689.92,571.51"/>
    </edge>
    <edge id="101#3" from="3" to="4" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="361.83" shape="712.76,570.36 1074.30,584.70"/>
        <lane id="101#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="361.83" shape="712.63,573.56 1074.17,587.90"/>
    </edge>
    <edge id="101#4" from="4" to="5" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#4_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="215.97" shape="1089.11,584.70 1304.88,575.37"/>
        <lane id="101#4_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="215.97" shape="1089.25,587.89 1305.02,578.57"/>
    </edge>
    <edge id="101#5" from="5" to="6" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#5_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="367.83" shape="1319.33,574.30 1685.17,536.03"/>
        <lane id="101#5_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="367.83" shape="1319.67,577.48 1685.51,539.21"/>
    </edge>
    <edge id="101#6" from="6" to="8" name="Harbour Road" priority="12" type="highway.primary">
        <lane id="101#6_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="253.92" shape="1699.98,534.69 1953.16,515.32"/>
        <lane id="101#6_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="253.92" shape="1700.22,537.88 1953.41,518.51"/>
    </edge>
    <edge id="102#0" from="11" to="9" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="102#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="243.07" shape="676.06,-0.29 690.67,242.35"/>
        <lane id="102#0_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="243.07" shape="672.87,-0.10 687.48,242.54"/>
    </edge>
    <edge id="102#1" from="9" to="3" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="102#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="306.24" shape="691.45,256.88 705.55,562.80"/>
        <lane id="102#1_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="306.24" shape="688.25,257.03 702.35,562.95"/>
    </edge>
    <edge id="102#2" from="3" to="10" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="102#2_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="317.40" shape="707.08,585.52 735.40,901.66"/>
        <lane id="102#2_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="317.40" shape="703.89,585.81 732.22,901.94"/>
    </edge>
    <edge id="102#3" from="10" to="12" name="Mill Lane" priority="11" type="highway.secondary">
        <lane id="102#3_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.17" shape="736.56,916.52 751.07,1139.22"/>
        <lane id="102#3_1" index="1" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="13.89" length="223.17" shape="733.36,916.73 747.88,1139.43"/>
    </edge>
    <edge id="103#0" from="13" to="1" name="Rope Walk" priority="10" type="highway.tertiary">
        <lane id="103#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.46" shape="252.04,359.71 261.43,518.89"/>
    </edge>
    <edge id="103#1" from="1" to="14" name="Rope Walk" priority="10" type="highway.tertiary">
        <lane id="103#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.39" shape="262.84,540.51 274.11,699.51"/>
    </edge>
    <edge id="104#0" from="15" to="2" name="Chapel Street" priority="10" type="highway.tertiary">
        <lane id="104#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.31" shape="512.52,379.65 521.90,538.68"/>
    </edge>
    <edge id="104#1" from="2" to="16" name="Chapel Street" priority="10" type="highway.tertiary">
        <lane id="104#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.22" shape="523.33,560.73 534.56,719.56"/>
    </edge>
    <edge id="105#0" from="17" to="4" name="Station Road" priority="10" type="highway.tertiary">
        <lane id="105#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.46" shape="1073.56,419.81 1082.92,578.99"/>
    </edge>
    <edge id="105#1" from="4" to="18" name="Station Road" priority="10" type="highway.tertiary">
        <lane id="105#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.84" shape="1084.29,600.16 1095.56,759.61"/>
    </edge>
    <edge id="106#0" from="19" to="5" name="Elm Street" priority="10" type="highway.tertiary">
        <lane id="106#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.65" shape="1303.99,409.85 1313.36,569.22"/>
    </edge>
    <edge id="106#1" from="5" to="20" name="Elm Street" priority="10" type="highway.tertiary">
        <lane id="106#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="160.03" shape="1314.70,590.03 1325.97,749.66"/>
    </edge>
    <edge id="107#0" from="21" to="6" name="Ferry Lane" priority="10" type="highway.tertiary">
        <lane id="107#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.74" shape="1684.74,370.03 1694.04,529.50"/>
    </edge>
    <edge id="107#1" from="6" to="22" name="Ferry Lane" priority="10" type="highway.tertiary">
        <lane id="107#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.83" shape="1695.39,550.40 1706.64,709.84"/>
    </edge>
    <edge id="108#0" from="23" to="9" name="Quay Street" priority="10" type="highway.tertiary">
        <lane id="108#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="160.08" shape="515.91,256.19 675.81,248.79"/>
    </edge>
    <edge id="108#1" from="9" to="24" name="Quay Street" priority="10" type="highway.tertiary">
        <lane id="108#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="160.06" shape="696.63,247.82 856.52,240.33"/>
    </edge>
    <edge id="109#0" from="25" to="10" name="Orchard Way" priority="10" type="highway.tertiary">
        <lane id="109#0_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.96" shape="560.91,915.92 720.68,908.43"/>
    </edge>
    <edge id="109#1" from="10" to="26" name="Orchard Way" priority="10" type="highway.tertiary">
        <lane id="109#1_0" index="0" disallow="tram rail_urban rail rail_electric rail_fast ship container cable_car subway aircraft wheelchair scooter drone" speed="11.11" length="159.96" shape="741.67,907.45 901.46,900.06"/>
    </edge>

    <tlLogic id="1" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="10" type="static" programID="0" offset="0">
        <phase duration="42" state="GGGgrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrryyyyrrr"/>
        <phase duration="42" state="rrrrGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyrrrryyy"/>
    </tlLogic>
    <tlLogic id="2" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="3" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrrGGGgrrrrGGGg"/>
        <phase duration="3"  state="rrrryyyyrrrryyyy"/>
        <phase duration="42" state="GGGgrrrrGGGgrrrr"/>
        <phase duration="3"  state="yyyyrrrryyyyrrrr"/>
    </tlLogic>
    <tlLogic id="4" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="5" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="6" type="static" programID="0" offset="0">
        <phase duration="42" state="rrrGGGgrrrGGGg"/>
        <phase duration="3"  state="rrryyyyrrryyyy"/>
        <phase duration="42" state="GGgrrrrGGgrrrr"/>
        <phase duration="3"  state="yyyrrrryyyrrrr"/>
    </tlLogic>
    <tlLogic id="9" type="static" programID="0" offset="0">
        <phase duration="42" state="GGGgrrrGGGgrrr"/>
        <phase duration="3"  state="yyyyrrryyyyrrr"/>
        <phase duration="42" state="rrrrGGgrrrrGGg"/>
        <phase duration="3"  state="rrrryyyrrrryyy"/>
    </tlLogic>

    <junction id="1" type="traffic_light" x="260.47" y="529.71" incLanes="-103#1_0 -101#1_0 -101#1_1 103#0_0 101#0_0 101#0_1" intLanes=":1_0_0 :1_1_0 :1_14_0 :1_3_0 :1_4_0 :1_4_1 :1_15_0 :1_7_0 :1_8_0 :1_16_0 :1_10_0 :1_11_0 :1_11_1 :1_17_0" shape="258.05,540.85 264.44,540.40 264.72,538.22 265.22,537.48 265.96,536.99 266.93,536.73 268.14,536.72 269.12,523.95 265.86,523.18 264.69,522.44 263.83,521.46 263.28,520.25 263.03,518.80 256.64,519.17 256.33,521.38 255.82,522.13 255.08,522.66 254.10,522.95 252.88,523.01 252.39,535.80 255.38,536.46 256.46,537.17 257.27,538.14 257.80,539.37">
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
    <junction id="10" type="traffic_light" x="731.29" y="909.53" incLanes="-102#3_0 -102#3_1 -109#1_0 102#2_0 102#2_1 109#0_0" intLanes=":10_0_0 :10_1_0 :10_1_1 :10_14_0 :10_4_0 :10_5_0 :10_15_0 :10_7_0 :10_8_0 :10_8_1 :10_16_0 :10_11_0 :10_12_0 :10_17_0" shape="725.38,917.25 738.15,916.42 738.45,914.18 738.96,913.38 739.70,912.79 740.67,912.41 741.89,912.24 741.59,905.85 739.22,905.45 738.35,904.86 737.69,904.01 737.24,902.89 737.00,901.51 724.25,902.66 724.00,904.89 723.52,905.69 722.79,906.28 721.82,906.66 720.61,906.83 720.91,913.22 723.27,913.58 724.12,914.13 724.76,914.92 725.18,915.97">
        <request index="0"  response="00000000000000" foes="00010000100000" cont="0"/>
        <request index="1"  response="10000000000000" foes="11110001100000" cont="0"/>
        <request index="2"  response="10000001000000" foes="11110001100000" cont="0"/>
        <request index="3"  response="10001111000000" foes="11001111100000" cont="1"/>
        <request index="4"  response="00001100000000" foes="00001100000000" cont="0"/>
        <request index="5"  response="00011100001111" foes="10011100001111" cont="0"/>
        <request index="6"  response="01011100001110" foes="01011100001110" cont="1"/>
        <request index="7"  response="00000000000000" foes="01000000001000" cont="0"/>
        <request index="8"  response="00000001000000" foes="11000001111000" cont="0"/>
        <request index="9"  response="10000001000000" foes="11000001111000" cont="0"/>
        <request index="10" response="10000001000111" foes="11000001100111" cont="1"/>
        <request index="11" response="00000000000110" foes="00000000000110" cont="0"/>
        <request index="12" response="00011110001110" foes="00011111001110" cont="0"/>
        <request index="13" response="00011100101110" foes="00011100101110" cont="1"/>
    </junction>
    <junction id="11" type="dead_end" x="671.27" y="0.00" incLanes="-102#0_0 -102#0_1" intLanes="" shape="671.27,0.00 664.88,0.38 671.27,0.00"/>
    <junction id="12" type="dead_end" x="746.28" y="1139.53" incLanes="102#3_0 102#3_1" intLanes="" shape="746.28,1139.53 752.67,1139.11 746.28,1139.53"/>
    <junction id="13" type="dead_end" x="250.44" y="359.80" incLanes="-103#0_0" intLanes="" shape="250.44,359.80 247.25,359.99 250.44,359.80"/>
    <junction id="14" type="dead_end" x="272.51" y="699.62" incLanes="103#1_0" intLanes="" shape="272.51,699.62 275.70,699.39 272.51,699.62"/>
    <junction id="15" type="dead_end" x="510.92" y="379.74" incLanes="-104#0_0" intLanes="" shape="510.92,379.74 507.73,379.93 510.92,379.74"/>
    <junction id="16" type="dead_end" x="532.96" y="719.67" incLanes="104#1_0" intLanes="" shape="532.96,719.67 536.15,719.44 532.96,719.67"/>
    <junction id="17" type="dead_end" x="1071.96" y="419.90" incLanes="-105#0_0" intLanes="" shape="1071.96,419.90 1068.77,420.09 1071.96,419.90"/>
    <junction id="18" type="dead_end" x="1093.96" y="759.72" incLanes="105#1_0" intLanes="" shape="1093.96,759.72 1097.15,759.49 1093.96,759.72"/>
    <junction id="19" type="dead_end" x="1302.39" y="409.94" incLanes="-106#0_0" intLanes="" shape="1302.39,409.94 1299.20,410.13 1302.39,409.94"/>
    <junction id="2" type="traffic_light" x="520.94" y="549.65" incLanes="-104#1_0 -101#2_0 -101#2_1 104#0_0 101#1_0 101#1_1" intLanes=":2_0_0 :2_1_0 :2_14_0 :2_3_0 :2_4_0 :2_4_1 :2_15_0 :2_7_0 :2_8_0 :2_16_0 :2_10_0 :2_11_0 :2_11_1 :2_17_0" shape="518.54,561.07 524.92,560.62 525.21,558.46 525.70,557.76 526.43,557.31 527.40,557.12 528.60,557.18 530.36,544.50 528.35,544.08 526.68,543.44 525.36,542.56 524.39,541.46 523.77,540.14 523.49,538.59 517.10,538.96 516.79,541.15 516.28,541.88 515.54,542.38 514.56,542.63 513.35,542.65 512.37,555.41 515.64,556.24 516.81,557.05 517.69,558.12 518.27,559.46">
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
    <junction id="20" type="dead_end" x="1324.37" y="749.77" incLanes="106#1_0" intLanes="" shape="1324.37,749.77 1327.56,749.54 1324.37,749.77"/>
    <junction id="21" type="dead_end" x="1683.14" y="370.12" incLanes="-107#0_0" intLanes="" shape="1683.14,370.12 1679.95,370.31 1683.14,370.12"/>
    <junction id="22" type="dead_end" x="1705.04" y="709.95" incLanes="107#1_0" intLanes="" shape="1705.04,709.95 1708.23,709.72 1705.04,709.95"/>
    <junction id="23" type="dead_end" x="515.98" y="257.79" incLanes="-108#0_0" intLanes="" shape="515.98,257.79 516.13,260.99 515.98,257.79"/>
    <junction id="24" type="dead_end" x="856.59" y="241.93" incLanes="108#1_0" intLanes="" shape="856.59,241.93 856.44,238.73 856.59,241.93"/>
    <junction id="25" type="dead_end" x="560.98" y="917.52" incLanes="-109#0_0" intLanes="" shape="560.98,917.52 561.13,920.72 560.98,917.52"/>
    <junction id="26" type="dead_end" x="901.53" y="901.66" incLanes="109#1_0" intLanes="" shape="901.53,901.66 901.38,898.46 901.53,901.66"/>
    <junction id="3" type="traffic_light" x="701.29" y="574.71" incLanes="-102#2_0 -102#2_1 -101#3_0 -101#3_1 102#1_0 102#1_1 101#2_0 101#2_1" intLanes=":3_0_0 :3_1_0 :3_1_1 :3_16_0 :3_4_0 :3_5_0 :3_5_1 :3_17_0 :3_8_0 :3_9_0 :3_9_1 :3_18_0 :3_12_0 :3_13_0 :3_13_1 :3_19_0" shape="695.92,586.52 708.67,585.38 708.92,583.18 709.40,582.43 710.13,581.91 711.10,581.61 712.31,581.55 712.82,568.76 709.79,568.00 708.70,567.15 707.89,565.98 707.38,564.51 707.14,562.73 694.36,563.32 694.02,565.47 693.51,566.17 692.76,566.62 691.79,566.82 690.58,566.76 688.82,579.44 690.84,579.89 692.52,580.63 693.87,581.66 694.89,582.99 695.57,584.61">
        <request index="0"  response="0000000001100000" foes="0000000001100000" cont="0"/>
        <request index="1"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="2"  response="1111000011100000" foes="1111100011100000" cont="0"/>
        <request index="3"  response="1110011011100000" foes="1110011011100000" cont="1"/>
        <request index="4"  response="0000000000000000" foes="0000011000000000" cont="0"/>
        <request index="5"  response="0000000000001000" foes="1000111000001111" cont="0"/>
        <request index="6"  response="0000100000001000" foes="1000111000001111" cont="0"/>
        <request index="7"  response="0110100000001000" foes="0110111000001110" cont="1"/>
        <request index="8"  response="0110000000000000" foes="0110000000000000" cont="0"/>
        <request index="9"  response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="10" response="1110000011110000" foes="1110000011111000" cont="0"/>
        <request index="11" response="1110000011100110" foes="1110000011100110" cont="1"/>
        <request index="12" response="0000000000000000" foes="0000000000000110" cont="0"/>
        <request index="13" response="0000100000000000" foes="0000111110001110" cont="0"/>
        <request index="14" response="0000100000001000" foes="0000111110001110" cont="0"/>
        <request index="15" response="0000100001101000" foes="0000111001101110" cont="1"/>
    </junction>
    <junction id="4" type="traffic_light" x="1081.95" y="589.81" incLanes="-105#1_0 -101#4_0 -101#4_1 105#0_0 101#3_0 101#3_1" intLanes=":4_0_0 :4_1_0 :4_14_0 :4_3_0 :4_4_0 :4_4_1 :4_15_0 :4_7_0 :4_8_0 :4_16_0 :4_10_0 :4_11_0 :4_11_1 :4_17_0" shape="1079.50,600.50 1085.88,600.05 1086.17,597.81 1086.67,597.01 1087.41,596.42 1088.38,596.05 1089.60,595.89 1089.04,583.10 1086.64,582.71 1085.78,582.14 1085.13,581.31 1084.71,580.23 1084.51,578.89 1078.12,579.27 1077.81,581.47 1077.30,582.22 1076.56,582.75 1075.58,583.04 1074.36,583.10 1073.86,595.89 1076.85,596.50 1077.93,597.15 1078.73,598.03 1079.25,599.15">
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
    <junction id="5" type="traffic_light" x="1312.38" y="579.85" incLanes="-106#1_0 -101#5_0 -101#5_1 106#0_0 101#4_0 101#4_1" intLanes=":5_0_0 :5_1_0 :5_14_0 :5_3_0 :5_4_0 :5_4_1 :5_15_0 :5_7_0 :5_8_0 :5_16_0 :5_10_0 :5_11_0 :5_11_1 :5_17_0" shape="1309.91,590.36 1316.30,589.91 1316.64,587.63 1317.21,586.79 1318.04,586.14 1319.14,585.69 1320.50,585.44 1319.17,572.71 1316.93,572.49 1316.13,572.02 1315.53,571.30 1315.14,570.34 1314.96,569.13 1308.57,569.50 1308.26,571.80 1307.75,572.62 1307.00,573.22 1306.03,573.60 1304.81,573.77 1305.36,586.56 1307.77,586.90 1308.64,587.42 1309.28,588.17 1309.71,589.15">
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
    <junction id="6" type="traffic_light" x="1693.05" y="540.03" incLanes="-107#1_0 -101#6_0 -101#6_1 107#0_0 101#5_0 101#5_1" intLanes=":6_0_0 :6_1_0 :6_14_0 :6_3_0 :6_4_0 :6_4_1 :6_15_0 :6_7_0 :6_8_0 :6_16_0 :6_10_0 :6_11_0 :6_11_1 :6_17_0" shape="1690.60,550.74 1696.98,550.29 1697.28,547.97 1697.80,547.12 1698.56,546.49 1699.58,546.06 1700.83,545.85 1699.86,533.09 1697.62,532.82 1696.81,532.32 1696.21,531.59 1695.82,530.61 1695.64,529.40 1689.25,529.78 1688.88,532.16 1688.31,533.04 1687.47,533.71 1686.37,534.18 1685.01,534.44 1686.34,547.17 1688.58,547.38 1689.39,547.85 1690.00,548.57 1690.40,549.53">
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
    <junction id="7" type="dead_end" x="0.00" y="519.69" incLanes="-101#0_0 -101#0_1" intLanes="" shape="0.00,519.69 -0.25,526.09 0.00,519.69"/>
    <junction id="8" type="dead_end" x="1953.53" y="520.11" incLanes="101#6_0 101#6_1" intLanes="" shape="1953.53,520.11 1953.04,513.73 1953.53,520.11"/>
    <junction id="9" type="traffic_light" x="686.32" y="249.91" incLanes="-102#1_0 -102#1_1 -108#1_0 102#0_0 102#0_1 108#0_0" intLanes=":9_0_0 :9_1_0 :9_1_1 :9_14_0 :9_4_0 :9_5_0 :9_15_0 :9_7_0 :9_8_0 :9_8_1 :9_16_0 :9_11_0 :9_12_0 :9_17_0" shape="680.26,257.40 693.04,256.81 693.39,254.56 693.91,253.76 694.66,253.17 695.64,252.79 696.86,252.62 696.56,246.23 694.29,245.87 693.47,245.33 692.86,244.54 692.46,243.52 692.27,242.25 679.49,243.02 679.18,245.26 678.67,246.06 677.93,246.65 676.95,247.03 675.74,247.20 676.03,253.59 678.30,253.93 679.11,254.45 679.71,255.20 680.09,256.18">
        <request index="0"  response="00000000000000" foes="00010000100000" cont="0"/>
        <request index="1"  response="10000000000000" foes="11110001100000" cont="0"/>
        <request index="2"  response="10000001000000" foes="11110001100000" cont="0"/>
        <request index="3"  response="10001111000000" foes="11001111100000" cont="1"/>
        <request index="4"  response="00001100000000" foes="00001100000000" cont="0"/>
        <request index="5"  response="00011100001111" foes="10011100001111" cont="0"/>
        <request index="6"  response="01011100001110" foes="01011100001110" cont="1"/>
        <request index="7"  response="00000000000000" foes="01000000001000" cont="0"/>
        <request index="8"  response="00000001000000" foes="11000001111000" cont="0"/>
        <request index="9"  response="10000001000000" foes="11000001111000" cont="0"/>
        <request index="10" response="10000001000111" foes="11000001100111" cont="1"/>
        <request index="11" response="00000000000110" foes="00000000000110" cont="0"/>
        <request index="12" response="00011110001110" foes="00011111001110" cont="0"/>
        <request index="13" response="00011100101110" foes="00011100101110" cont="1"/>
    </junction>

    <junction id=":1_14_0" type="internal" x="259.93" y="535.07" incLanes=":1_2_0 103#0_0" intLanes=":1_4_0 :1_4_1 :1_6_0 :1_7_0 :1_8_0 :1_11_0 :1_11_1 :1_13_0"/>
    <junction id=":1_15_0" type="internal" x="264.87" y="531.00" incLanes=":1_6_0 101#0_0 101#0_1" intLanes=":1_1_0 :1_2_0 :1_8_0 :1_9_0 :1_10_0 :1_11_0 :1_11_1"/>
    <junction id=":1_16_0" type="internal" x="261.16" y="524.33" incLanes=":1_9_0 -103#1_0" intLanes=":1_0_0 :1_1_0 :1_4_0 :1_4_1 :1_6_0 :1_11_0 :1_11_1 :1_13_0"/>
    <junction id=":1_17_0" type="internal" x="256.70" y="528.71" incLanes=":1_13_0 -101#1_0 -101#1_1" intLanes=":1_1_0 :1_2_0 :1_3_0 :1_4_0 :1_4_1 :1_8_0 :1_9_0"/>
    <junction id=":10_14_0" type="internal" x="730.62" y="913.41" incLanes=":10_3_0 102#2_0 102#2_1" intLanes=":10_5_0 :10_6_0 :10_7_0 :10_8_0 :10_8_1 :10_12_0 :10_13_0"/>
    <junction id=":10_15_0" type="internal" x="736.29" y="910.24" incLanes=":10_6_0 109#0_0" intLanes=":10_1_0 :10_1_1 :10_3_0 :10_8_0 :10_8_1 :10_10_0 :10_11_0 :10_12_0"/>
    <junction id=":10_16_0" type="internal" x="731.83" y="905.80" incLanes=":10_10_0 -102#3_0 -102#3_1" intLanes=":10_0_0 :10_1_0 :10_1_1 :10_5_0 :10_6_0 :10_12_0 :10_13_0"/>
    <junction id=":10_17_0" type="internal" x="726.27" y="908.83" incLanes=":10_13_0 -109#1_0" intLanes=":10_1_0 :10_1_1 :10_3_0 :10_4_0 :10_5_0 :10_8_0 :10_8_1 :10_10_0"/>
    <junction id=":2_14_0" type="internal" x="520.38" y="555.29" incLanes=":2_2_0 104#0_0" intLanes=":2_4_0 :2_4_1 :2_6_0 :2_7_0 :2_8_0 :2_11_0 :2_11_1 :2_13_0"/>
    <junction id=":2_15_0" type="internal" x="525.73" y="551.32" incLanes=":2_6_0 101#1_0 101#1_1" intLanes=":2_1_0 :2_2_0 :2_8_0 :2_9_0 :2_10_0 :2_11_0 :2_11_1"/>
    <junction id=":2_16_0" type="internal" x="521.60" y="544.19" incLanes=":2_9_0 -104#1_0" intLanes=":2_0_0 :2_1_0 :2_4_0 :2_4_1 :2_6_0 :2_11_0 :2_11_1 :2_13_0"/>
    <junction id=":2_17_0" type="internal" x="517.18" y="548.54" incLanes=":2_13_0 -101#2_0 -101#2_1" intLanes=":2_1_0 :2_2_0 :2_3_0 :2_4_0 :2_4_1 :2_8_0 :2_9_0"/>
    <junction id=":3_16_0" type="internal" x="701.00" y="580.53" incLanes=":3_3_0 102#1_0 102#1_1" intLanes=":3_5_0 :3_5_1 :3_7_0 :3_8_0 :3_9_0 :3_9_1 :3_13_0 :3_13_1 :3_15_0"/>
    <junction id=":3_17_0" type="internal" x="707.43" y="575.81" incLanes=":3_7_0 101#2_0 101#2_1" intLanes=":3_1_0 :3_1_1 :3_3_0 :3_9_0 :3_9_1 :3_11_0 :3_12_0 :3_13_0 :3_13_1"/>
    <junction id=":3_18_0" type="internal" x="701.93" y="567.27" incLanes=":3_11_0 -102#2_0 -102#2_1" intLanes=":3_0_0 :3_1_0 :3_1_1 :3_5_0 :3_5_1 :3_7_0 :3_13_0 :3_13_1 :3_15_0"/>
    <junction id=":3_19_0" type="internal" x="694.97" y="572.90" incLanes=":3_15_0 -101#3_0 -101#3_1" intLanes=":3_1_0 :3_1_1 :3_3_0 :3_4_0 :3_5_0 :3_5_1 :3_9_0 :3_9_1 :3_11_0"/>
    <junction id=":4_14_0" type="internal" x="1081.39" y="594.77" incLanes=":4_2_0 105#0_0" intLanes=":4_4_0 :4_4_1 :4_6_0 :4_7_0 :4_8_0 :4_11_0 :4_11_1 :4_13_0"/>
    <junction id=":4_15_0" type="internal" x="1085.43" y="590.49" incLanes=":4_6_0 101#3_0 101#3_1" intLanes=":4_1_0 :4_2_0 :4_8_0 :4_9_0 :4_10_0 :4_11_0 :4_11_1"/>
    <junction id=":4_16_0" type="internal" x="1082.64" y="584.43" incLanes=":4_9_0 -105#1_0" intLanes=":4_0_0 :4_1_0 :4_4_0 :4_4_1 :4_6_0 :4_11_0 :4_11_1 :4_13_0"/>
    <junction id=":4_17_0" type="internal" x="1077.43" y="588.62" incLanes=":4_13_0 -101#4_0 -101#4_1" intLanes=":4_1_0 :4_2_0 :4_3_0 :4_4_0 :4_4_1 :4_8_0 :4_9_0"/>
    <junction id=":5_14_0" type="internal" x="1311.82" y="584.72" incLanes=":5_2_0 106#0_0" intLanes=":5_4_0 :5_4_1 :5_6_0 :5_7_0 :5_8_0 :5_11_0 :5_11_1 :5_13_0"/>
    <junction id=":5_15_0" type="internal" x="1315.97" y="580.32" incLanes=":5_6_0 101#4_0 101#4_1" intLanes=":5_1_0 :5_2_0 :5_8_0 :5_9_0 :5_10_0 :5_11_0 :5_11_1"/>
    <junction id=":5_16_0" type="internal" x="1313.05" y="574.73" incLanes=":5_9_0 -106#1_0" intLanes=":5_0_0 :5_1_0 :5_4_0 :5_4_1 :5_6_0 :5_11_0 :5_11_1 :5_13_0"/>
    <junction id=":5_17_0" type="internal" x="1308.30" y="579.05" incLanes=":5_13_0 -101#5_0 -101#5_1" intLanes=":5_1_0 :5_2_0 :5_3_0 :5_4_0 :5_4_1 :5_8_0 :5_9_0"/>
    <junction id=":6_14_0" type="internal" x="1692.49" y="544.98" incLanes=":6_2_0 107#0_0" intLanes=":6_4_0 :6_4_1 :6_6_0 :6_7_0 :6_8_0 :6_11_0 :6_11_1 :6_13_0"/>
    <junction id=":6_15_0" type="internal" x="1696.97" y="540.66" incLanes=":6_6_0 101#5_0 101#5_1" intLanes=":6_1_0 :6_2_0 :6_8_0 :6_9_0 :6_10_0 :6_11_0 :6_11_1"/>
    <junction id=":6_16_0" type="internal" x="1693.72" y="534.96" incLanes=":6_9_0 -107#1_0" intLanes=":6_0_0 :6_1_0 :6_4_0 :6_4_1 :6_6_0 :6_11_0 :6_11_1 :6_13_0"/>
    <junction id=":6_17_0" type="internal" x="1689.36" y="539.54" incLanes=":6_13_0 -101#6_0 -101#6_1" intLanes=":6_1_0 :6_2_0 :6_3_0 :6_4_0 :6_4_1 :6_8_0 :6_9_0"/>
    <junction id=":9_14_0" type="internal" x="685.58" y="253.59" incLanes=":9_3_0 102#0_0 102#0_1" intLanes=":9_5_0 :9_6_0 :9_7_0 :9_8_0 :9_8_1 :9_12_0 :9_13_0"/>
    <junction id=":9_15_0" type="internal" x="691.26" y="250.62" incLanes=":9_6_0 108#0_0" intLanes=":9_1_0 :9_1_1 :9_3_0 :9_8_0 :9_8_1 :9_10_0 :9_11_0 :9_12_0"/>
    <junction id=":9_16_0" type="internal" x="686.98" y="246.29" incLanes=":9_10_0 -102#1_0 -102#1_1" intLanes=":9_0_0 :9_1_0 :9_1_1 :9_5_0 :9_6_0 :9_12_0 :9_13_0"/>
    <junction id=":9_17_0" type="internal" x="681.36" y="249.20" incLanes=":9_13_0 -108#1_0" intLanes=":9_1_0 :9_1_1 :9_3_0 :9_4_0 :9_5_0 :9_8_0 :9_8_1 :9_10_0"/>

    <connection from="-101#1" to="103#1" fromLane="0" toLane="0" via=":1_3_0" tl="1" linkIndex="3" dir="r" state="O"/>
    <connection from="-101#1" to="-101#0" fromLane="0" toLane="0" via=":1_4_0" tl="1" linkIndex="4" dir="s" state="O"/>
    <connection from="-101#1" to="-101#0" fromLane="1" toLane="1" via=":1_4_1" tl="1" linkIndex="5" dir="s" state="O"/>
    <connection from="-101#1" to="-103#0" fromLane="1" toLane="0" via=":1_6_0" tl="1" linkIndex="6" dir="l" state="o"/>
    <connection from="-101#2" to="104#1" fromLane="0" toLane="0" via=":2_3_0" tl="2" linkIndex="3" dir="r" state="O"/>
    <connection from="-101#2" to="-101#1" fromLane="0" toLane="0" via=":2_4_0" tl="2" linkIndex="4" dir="s" state="O"/>
    <connection from="-101#2" to="-101#1" fromLane="1" toLane="1" via=":2_4_1" tl="2" linkIndex="5" dir="s" state="O"/>
    <connection from="-101#2" to="-104#0" fromLane="1" toLane="0" via=":2_6_0" tl="2" linkIndex="6" dir="l" state="o"/>
    <connection from="-101#3" to="102#2" fromLane="0" toLane="0" via=":3_4_0" tl="3" linkIndex="4" dir="r" state="O"/>
    <connection from="-101#3" to="-101#2" fromLane="0" toLane="0" via=":3_5_0" tl="3" linkIndex="5" dir="s" state="O"/>
    <connection from="-101#3" to="-101#2" fromLane="1" toLane="1" via=":3_5_1" tl="3" linkIndex="6" dir="s" state="O"/>
    <connection from="-101#3" to="-102#1" fromLane="1" toLane="1" via=":3_7_0" tl="3" linkIndex="7" dir="l" state="o"/>
    <connection from="-101#4" to="105#1" fromLane="0" toLane="0" via=":4_3_0" tl="4" linkIndex="3" dir="r" state="O"/>
    <connection from="-101#4" to="-101#3" fromLane="0" toLane="0" via=":4_4_0" tl="4" linkIndex="4" dir="s" state="O"/>
    <connection from="-101#4" to="-101#3" fromLane="1" toLane="1" via=":4_4_1" tl="4" linkIndex="5" dir="s" state="O"/>
    <connection from="-101#4" to="-105#0" fromLane="1" toLane="0" via=":4_6_0" tl="4" linkIndex="6" dir="l" state="o"/>
    <connection from="-101#5" to="106#1" fromLane="0" toLane="0" via=":5_3_0" tl="5" linkIndex="3" dir="r" state="O"/>
    <connection from="-101#5" to="-101#4" fromLane="0" toLane="0" via=":5_4_0" tl="5" linkIndex="4" dir="s" state="O"/>
    <connection from="-101#5" to="-101#4" fromLane="1" toLane="1" via=":5_4_1" tl="5" linkIndex="5" dir="s" state="O"/>
    <connection from="-101#5" to="-106#0" fromLane="1" toLane="0" via=":5_6_0" tl="5" linkIndex="6" dir="l" state="o"/>
    <connection from="-101#6" to="107#1" fromLane="0" toLane="0" via=":6_3_0" tl="6" linkIndex="3" dir="r" state="O"/>
    <connection from="-101#6" to="-101#5" fromLane="0" toLane="0" via=":6_4_0" tl="6" linkIndex="4" dir="s" state="O"/>
    <connection from="-101#6" to="-101#5" fromLane="1" toLane="1" via=":6_4_1" tl="6" linkIndex="5" dir="s" state="O"/>
    <connection from="-101#6" to="-107#0" fromLane="1" toLane="0" via=":6_6_0" tl="6" linkIndex="6" dir="l" state="o"/>
    <connection from="-102#1" to="-108#0" fromLane="0" toLane="0" via=":9_0_0" tl="9" linkIndex="0" dir="r" state="O"/>
    <connection from="-102#1" to="-102#0" fromLane="0" toLane="0" via=":9_1_0" tl="9" linkIndex="1" dir="s" state="O"/>
    <connection from="-102#1" to="-102#0" fromLane="1" toLane="1" via=":9_1_1" tl="9" linkIndex="2" dir="s" state="O"/>
    <connection from="-102#1" to="108#1" fromLane="1" toLane="0" via=":9_3_0" tl="9" linkIndex="3" dir="l" state="o"/>
    <connection from="-102#2" to="-101#2" fromLane="0" toLane="0" via=":3_0_0" tl="3" linkIndex="0" dir="r" state="o"/>
    <connection from="-102#2" to="-102#1" fromLane="0" toLane="0" via=":3_1_0" tl="3" linkIndex="1" dir="s" state="o"/>
    <connection from="-102#2" to="-102#1" fromLane="1" toLane="1" via=":3_1_1" tl="3" linkIndex="2" dir="s" state="o"/>
    <connection from="-102#2" to="101#3" fromLane="1" toLane="1" via=":3_3_0" tl="3" linkIndex="3" dir="l" state="o"/>
    <connection from="-102#3" to="-109#0" fromLane="0" toLane="0" via=":10_0_0" tl="10" linkIndex="0" dir="r" state="O"/>
    <connection from="-102#3" to="-102#2" fromLane="0" toLane="0" via=":10_1_0" tl="10" linkIndex="1" dir="s" state="O"/>
    <connection from="-102#3" to="-102#2" fromLane="1" toLane="1" via=":10_1_1" tl="10" linkIndex="2" dir="s" state="O"/>
    <connection from="-102#3" to="109#1" fromLane="1" toLane="0" via=":10_3_0" tl="10" linkIndex="3" dir="l" state="o"/>
    <connection from="-103#1" to="-101#0" fromLane="0" toLane="0" via=":1_0_0" tl="1" linkIndex="0" dir="r" state="o"/>
    <connection from="-103#1" to="-103#0" fromLane="0" toLane="0" via=":1_1_0" tl="1" linkIndex="1" dir="s" state="o"/>
    <connection from="-103#1" to="101#1" fromLane="0" toLane="1" via=":1_2_0" tl="1" linkIndex="2" dir="l" state="o"/>
    <connection from="-104#1" to="-101#1" fromLane="0" toLane="0" via=":2_0_0" tl="2" linkIndex="0" dir="r" state="o"/>
    <connection from="-104#1" to="-104#0" fromLane="0" toLane="0" via=":2_1_0" tl="2" linkIndex="1" dir="s" state="o"/>
    <connection from="-104#1" to="101#2" fromLane="0" toLane="1" via=":2_2_0" tl="2" linkIndex="2" dir="l" state="o"/>
    <connection from="-105#1" to="-101#3" fromLane="0" toLane="0" via=":4_0_0" tl="4" linkIndex="0" dir="r" state="o"/>
    <connection from="-105#1" to="-105#0" fromLane="0" toLane="0" via=":4_1_0" tl="4" linkIndex="1" dir="s" state="o"/>
    <connection from="-105#1" to="101#4" fromLane="0" toLane="1" via=":4_2_0" tl="4" linkIndex="2" dir="l" state="o"/>
    <connection from="-106#1" to="-101#4" fromLane="0" toLane="0" via=":5_0_0" tl="5" linkIndex="0" dir="r" state="o"/>
    <connection from="-106#1" to="-106#0" fromLane="0" toLane="0" via=":5_1_0" tl="5" linkIndex="1" dir="s" state="o"/>
    <connection from="-106#1" to="101#5" fromLane="0" toLane="1" via=":5_2_0" tl="5" linkIndex="2" dir="l" state="o"/>
    <connection from="-107#1" to="-101#5" fromLane="0" toLane="0" via=":6_0_0" tl="6" linkIndex="0" dir="r" state="o"/>
    <connection from="-107#1" to="-107#0" fromLane="0" toLane="0" via=":6_1_0" tl="6" linkIndex="1" dir="s" state="o"/>
    <connection from="-107#1" to="101#6" fromLane="0" toLane="1" via=":6_2_0" tl="6" linkIndex="2" dir="l" state="o"/>
    <connection from="-108#1" to="102#1" fromLane="0" toLane="0" via=":9_4_0" tl="9" linkIndex="4" dir="r" state="o"/>
    <connection from="-108#1" to="-108#0" fromLane="0" toLane="0" via=":9_5_0" tl="9" linkIndex="5" dir="s" state="o"/>
    <connection from="-108#1" to="-102#0" fromLane="0" toLane="1" via=":9_6_0" tl="9" linkIndex="6" dir="l" state="o"/>
    <connection from="-109#1" to="102#3" fromLane="0" toLane="0" via=":10_4_0" tl="10" linkIndex="4" dir="r" state="o"/>
    <connection from="-109#1" to="-109#0" fromLane="0" toLane="0" via=":10_5_0" tl="10" linkIndex="5" dir="s" state="o"/>
    <connection from="-109#1" to="-102#2" fromLane="0" toLane="1" via=":10_6_0" tl="10" linkIndex="6" dir="l" state="o"/>
    <connection from="101#0" to="-103#0" fromLane="0" toLane="0" via=":1_10_0" tl="1" linkIndex="10" dir="r" state="O"/>
    <connection from="101#0" to="101#1" fromLane="0" toLane="0" via=":1_11_0" tl="1" linkIndex="11" dir="s" state="O"/>
    <connection from="101#0" to="101#1" fromLane="1" toLane="1" via=":1_11_1" tl="1" linkIndex="12" dir="s" state="O"/>
    <connection from="101#0" to="103#1" fromLane="1" toLane="0" via=":1_13_0" tl="1" linkIndex="13" dir="l" state="o"/>
    <connection from="101#1" to="-104#0" fromLane="0" toLane="0" via=":2_10_0" tl="2" linkIndex="10" dir="r" state="O"/>
    <connection from="101#1" to="101#2" fromLane="0" toLane="0" via=":2_11_0" tl="2" linkIndex="11" dir="s" state="O"/>
    <connection from="101#1" to="101#2" fromLane="1" toLane="1" via=":2_11_1" tl="2" linkIndex="12" dir="s" state="O"/>
    <connection from="101#1" to="104#1" fromLane="1" toLane="0" via=":2_13_0" tl="2" linkIndex="13" dir="l" state="o"/>
    <connection from="101#2" to="-102#1" fromLane="0" toLane="0" via=":3_12_0" tl="3" linkIndex="12" dir="r" state="O"/>
    <connection from="101#2" to="101#3" fromLane="0" toLane="0" via=":3_13_0" tl="3" linkIndex="13" dir="s" state="O"/>
    <connection from="101#2" to="101#3" fromLane="1" toLane="1" via=":3_13_1" tl="3" linkIndex="14" dir="s" state="O"/>
    <connection from="101#2" to="102#2" fromLane="1" toLane="1" via=":3_15_0" tl="3" linkIndex="15" dir="l" state="o"/>
    <connection from="101#3" to="-105#0" fromLane="0" toLane="0" via=":4_10_0" tl="4" linkIndex="10" dir="r" state="O"/>
    <connection from="101#3" to="101#4" fromLane="0" toLane="0" via=":4_11_0" tl="4" linkIndex="11" dir="s" state="O"/>
    <connection from="101#3" to="101#4" fromLane="1" toLane="1" via=":4_11_1" tl="4" linkIndex="12" dir="s" state="O"/>
    <connection from="101#3" to="105#1" fromLane="1" toLane="0" via=":4_13_0" tl="4" linkIndex="13" dir="l" state="o"/>
    <connection from="101#4" to="-106#0" fromLane="0" toLane="0" via=":5_10_0" tl="5" linkIndex="10" dir="r" state="O"/>
    <connection from="101#4" to="101#5" fromLane="0" toLane="0" via=":5_11_0" tl="5" linkIndex="11" dir="s" state="O"/>
    <connection from="101#4" to="101#5" fromLane="1" toLane="1" via=":5_11_1" tl="5" linkIndex="12" dir="s" state="O"/>
    <connection from="101#4" to="106#1" fromLane="1" toLane="0" via=":5_13_0" tl="5" linkIndex="13" dir="l" state="o"/>
    <connection from="101#5" to="-107#0" fromLane="0" toLane="0" via=":6_10_0" tl="6" linkIndex="10" dir="r" state="O"/>
    <connection from="101#5" to="101#6" fromLane="0" toLane="0" via=":6_11_0" tl="6" linkIndex="11" dir="s" state="O"/>
    <connection from="101#5" to="101#6" fromLane="1" toLane="1" via=":6_11_1" tl="6" linkIndex="12" dir="s" state="O"/>
    <connection from="101#5" to="107#1" fromLane="1" toLane="0" via=":6_13_0" tl="6" linkIndex="13" dir="l" state="o"/>
    <connection from="102#0" to="108#1" fromLane="0" toLane="0" via=":9_7_0" tl="9" linkIndex="7" dir="r" state="O"/>
    <connection from="102#0" to="102#1" fromLane="0" toLane="0" via=":9_8_0" tl="9" linkIndex="8" dir="s" state="O"/>
    <connection from="102#0" to="102#1" fromLane="1" toLane="1" via=":9_8_1" tl="9" linkIndex="9" dir="s" state="O"/>
    <connection from="102#0" to="-108#0" fromLane="1" toLane="0" via=":9_10_0" tl="9" linkIndex="10" dir="l" state="o"/>
    <connection from="102#1" to="101#3" fromLane="0" toLane="0" via=":3_8_0" tl="3" linkIndex="8" dir="r" state="o"/>
    <connection from="102#1" to="102#2" fromLane="0" toLane="0" via=":3_9_0" tl="3" linkIndex="9" dir="s" state="o"/>
    <connection from="102#1" to="102#2" fromLane="1" toLane="1" via=":3_9_1" tl="3" linkIndex="10" dir="s" state="o"/>
    <connection from="102#1" to="-101#2" fromLane="1" toLane="1" via=":3_11_0" tl="3" linkIndex="11" dir="l" state="o"/>
    <connection from="102#2" to="109#1" fromLane="0" toLane="0" via=":10_7_0" tl="10" linkIndex="7" dir="r" state="O"/>
    <connection from="102#2" to="102#3" fromLane="0" toLane="0" via=":10_8_0" tl="10" linkIndex="8" dir="s" state="O"/>
    <connection from="102#2" to="102#3" fromLane="1" toLane="1" via=":10_8_1" tl="10" linkIndex="9" dir="s" state="O"/>
    <connection from="102#2" to="-109#0" fromLane="1" toLane="0" via=":10_10_0" tl="10" linkIndex="10" dir="l" state="o"/>
    <connection from="103#0" to="101#1" fromLane="0" toLane="0" via=":1_7_0" tl="1" linkIndex="7" dir="r" state="o"/>
    <connection from="103#0" to="103#1" fromLane="0" toLane="0" via=":1_8_0" tl="1" linkIndex="8" dir="s" state="o"/>
    <connection from="103#0" to="-101#0" fromLane="0" toLane="1" via=":1_9_0" tl="1" linkIndex="9" dir="l" state="o"/>
    <connection from="104#0" to="101#2" fromLane="0" toLane="0" via=":2_7_0" tl="2" linkIndex="7" dir="r" state="o"/>
    <connection from="104#0" to="104#1" fromLane="0" toLane="0" via=":2_8_0" tl="2" linkIndex="8" dir="s" state="o"/>
    <connection from="104#0" to="-101#1" fromLane="0" toLane="1" via=":2_9_0" tl="2" linkIndex="9" dir="l" state="o"/>
    <connection from="105#0" to="101#4" fromLane="0" toLane="0" via=":4_7_0" tl="4" linkIndex="7" dir="r" state="o"/>
    <connection from="105#0" to="105#1" fromLane="0" toLane="0" via=":4_8_0" tl="4" linkIndex="8" dir="s" state="o"/>
    <connection from="105#0" to="-101#3" fromLane="0" toLane="1" via=":4_9_0" tl="4" linkIndex="9" dir="l" state="o"/>
    <connection from="106#0" to="101#5" fromLane="0" toLane="0" via=":5_7_0" tl="5" linkIndex="7" dir="r" state="o"/>
    <connection from="106#0" to="106#1" fromLane="0" toLane="0" via=":5_8_0" tl="5" linkIndex="8" dir="s" state="o"/>
    <connection from="106#0" to="-101#4" fromLane="0" toLane="1" via=":5_9_0" tl="5" linkIndex="9" dir="l" state="o"/>
    <connection from="107#0" to="101#6" fromLane="0" toLane="0" via=":6_7_0" tl="6" linkIndex="7" dir="r" state="o"/>
    <connection from="107#0" to="107#1" fromLane="0" toLane="0" via=":6_8_0" tl="6" linkIndex="8" dir="s" state="o"/>
    <connection from="107#0" to="-101#5" fromLane="0" toLane="1" via=":6_9_0" tl="6" linkIndex="9" dir="l" state="o"/>
    <connection from="108#0" to="-102#0" fromLane="0" toLane="0" via=":9_11_0" tl="9" linkIndex="11" dir="r" state="o"/>
    <connection from="108#0" to="108#1" fromLane="0" toLane="0" via=":9_12_0" tl="9" linkIndex="12" dir="s" state="o"/>
    <connection from="108#0" to="102#1" fromLane="0" toLane="1" via=":9_13_0" tl="9" linkIndex="13" dir="l" state="o"/>
    <connection from="109#0" to="-102#2" fromLane="0" toLane="0" via=":10_11_0" tl="10" linkIndex="11" dir="r" state="o"/>
    <connection from="109#0" to="109#1" fromLane="0" toLane="0" via=":10_12_0" tl="10" linkIndex="12" dir="s" state="o"/>
    <connection from="109#0" to="102#3" fromLane="0" toLane="1" via=":10_13_0" tl="10" linkIndex="13" dir="l" state="o"/>

    <connection from=":1_0" to="-101#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":1_1" to="-103#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_2" to="101#1" fromLane="0" toLane="1" via=":1_14_0" dir="l" state="m"/>
    <connection from=":1_14" to="101#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":1_3" to="103#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":1_4" to="-101#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_4" to="-101#0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":1_6" to="-103#0" fromLane="0" toLane="0" via=":1_15_0" dir="l" state="m"/>
    <connection from=":1_15" to="-103#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":1_7" to="101#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":1_8" to="103#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_9" to="-101#0" fromLane="0" toLane="1" via=":1_16_0" dir="l" state="m"/>
    <connection from=":1_16" to="-101#0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":1_10" to="-103#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":1_11" to="101#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":1_11" to="101#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":1_13" to="103#1" fromLane="0" toLane="0" via=":1_17_0" dir="l" state="m"/>
    <connection from=":1_17" to="103#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":10_0" to="-109#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":10_1" to="-102#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_1" to="-102#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":10_3" to="109#1" fromLane="0" toLane="0" via=":10_14_0" dir="l" state="m"/>
    <connection from=":10_14" to="109#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":10_4" to="102#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":10_5" to="-109#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_6" to="-102#2" fromLane="0" toLane="1" via=":10_15_0" dir="l" state="m"/>
    <connection from=":10_15" to="-102#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":10_7" to="109#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":10_8" to="102#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_8" to="102#3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":10_10" to="-109#0" fromLane="0" toLane="0" via=":10_16_0" dir="l" state="m"/>
    <connection from=":10_16" to="-109#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":10_11" to="-102#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":10_12" to="109#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":10_13" to="102#3" fromLane="0" toLane="1" via=":10_17_0" dir="l" state="m"/>
    <connection from=":10_17" to="102#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":2_0" to="-101#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":2_1" to="-104#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_2" to="101#2" fromLane="0" toLane="1" via=":2_14_0" dir="l" state="m"/>
    <connection from=":2_14" to="101#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":2_3" to="104#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":2_4" to="-101#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_4" to="-101#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":2_6" to="-104#0" fromLane="0" toLane="0" via=":2_15_0" dir="l" state="m"/>
    <connection from=":2_15" to="-104#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":2_7" to="101#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":2_8" to="104#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_9" to="-101#1" fromLane="0" toLane="1" via=":2_16_0" dir="l" state="m"/>
    <connection from=":2_16" to="-101#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":2_10" to="-104#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":2_11" to="101#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":2_11" to="101#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":2_13" to="104#1" fromLane="0" toLane="0" via=":2_17_0" dir="l" state="m"/>
    <connection from=":2_17" to="104#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":3_0" to="-101#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":3_1" to="-102#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_1" to="-102#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":3_3" to="101#3" fromLane="0" toLane="1" via=":3_16_0" dir="l" state="m"/>
    <connection from=":3_16" to="101#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":3_4" to="102#2" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":3_5" to="-101#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_5" to="-101#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":3_7" to="-102#1" fromLane="0" toLane="1" via=":3_17_0" dir="l" state="m"/>
    <connection from=":3_17" to="-102#1" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":3_8" to="101#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":3_9" to="102#2" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_9" to="102#2" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":3_11" to="-101#2" fromLane="0" toLane="1" via=":3_18_0" dir="l" state="m"/>
    <connection from=":3_18" to="-101#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":3_12" to="-102#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":3_13" to="101#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":3_13" to="101#3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":3_15" to="102#2" fromLane="0" toLane="1" via=":3_19_0" dir="l" state="m"/>
    <connection from=":3_19" to="102#2" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":4_0" to="-101#3" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":4_1" to="-105#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_2" to="101#4" fromLane="0" toLane="1" via=":4_14_0" dir="l" state="m"/>
    <connection from=":4_14" to="101#4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":4_3" to="105#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":4_4" to="-101#3" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_4" to="-101#3" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":4_6" to="-105#0" fromLane="0" toLane="0" via=":4_15_0" dir="l" state="m"/>
    <connection from=":4_15" to="-105#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":4_7" to="101#4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":4_8" to="105#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_9" to="-101#3" fromLane="0" toLane="1" via=":4_16_0" dir="l" state="m"/>
    <connection from=":4_16" to="-101#3" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":4_10" to="-105#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":4_11" to="101#4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":4_11" to="101#4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":4_13" to="105#1" fromLane="0" toLane="0" via=":4_17_0" dir="l" state="m"/>
    <connection from=":4_17" to="105#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":5_0" to="-101#4" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":5_1" to="-106#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_2" to="101#5" fromLane="0" toLane="1" via=":5_14_0" dir="l" state="m"/>
    <connection from=":5_14" to="101#5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":5_3" to="106#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":5_4" to="-101#4" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_4" to="-101#4" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":5_6" to="-106#0" fromLane="0" toLane="0" via=":5_15_0" dir="l" state="m"/>
    <connection from=":5_15" to="-106#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":5_7" to="101#5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":5_8" to="106#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_9" to="-101#4" fromLane="0" toLane="1" via=":5_16_0" dir="l" state="m"/>
    <connection from=":5_16" to="-101#4" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":5_10" to="-106#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":5_11" to="101#5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":5_11" to="101#5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":5_13" to="106#1" fromLane="0" toLane="0" via=":5_17_0" dir="l" state="m"/>
    <connection from=":5_17" to="106#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":6_0" to="-101#5" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":6_1" to="-107#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_2" to="101#6" fromLane="0" toLane="1" via=":6_14_0" dir="l" state="m"/>
    <connection from=":6_14" to="101#6" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":6_3" to="107#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":6_4" to="-101#5" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_4" to="-101#5" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":6_6" to="-107#0" fromLane="0" toLane="0" via=":6_15_0" dir="l" state="m"/>
    <connection from=":6_15" to="-107#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":6_7" to="101#6" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":6_8" to="107#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_9" to="-101#5" fromLane="0" toLane="1" via=":6_16_0" dir="l" state="m"/>
    <connection from=":6_16" to="-101#5" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":6_10" to="-107#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":6_11" to="101#6" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":6_11" to="101#6" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":6_13" to="107#1" fromLane="0" toLane="0" via=":6_17_0" dir="l" state="m"/>
    <connection from=":6_17" to="107#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":9_0" to="-108#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":9_1" to="-102#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_1" to="-102#0" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":9_3" to="108#1" fromLane="0" toLane="0" via=":9_14_0" dir="l" state="m"/>
    <connection from=":9_14" to="108#1" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":9_4" to="102#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":9_5" to="-108#0" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_6" to="-102#0" fromLane="0" toLane="1" via=":9_15_0" dir="l" state="m"/>
    <connection from=":9_15" to="-102#0" fromLane="0" toLane="1" dir="l" state="M"/>
    <connection from=":9_7" to="108#1" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":9_8" to="102#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_8" to="102#1" fromLane="1" toLane="1" dir="s" state="M"/>
    <connection from=":9_10" to="-108#0" fromLane="0" toLane="0" via=":9_16_0" dir="l" state="m"/>
    <connection from=":9_16" to="-108#0" fromLane="0" toLane="0" dir="l" state="M"/>
    <connection from=":9_11" to="-102#0" fromLane="0" toLane="0" dir="r" state="M"/>
    <connection from=":9_12" to="108#1" fromLane="0" toLane="0" dir="s" state="M"/>
    <connection from=":9_13" to="102#1" fromLane="0" toLane="1" via=":9_17_0" dir="l" state="m"/>
    <connection from=":9_17" to="102#1" fromLane="0" toLane="1" dir="l" state="M"/>

</net>
