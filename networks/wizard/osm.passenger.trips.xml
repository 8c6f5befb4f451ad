<?xml version="1.0" encoding="UTF-8"?>

<routes xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/routes_file.xsd">
    <vType id="veh_passenger" vClass="passenger"/>
    <trip id="veh0" depart="0.00" from="101#5" to="-101#0" departLane="best" type="veh_passenger"/>
    <trip id="veh1" depart="18.44" from="-103#1" to="-102#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh2" depart="36.88" from="102#2" to="102#3" departLane="best" type="veh_passenger"/>
    <trip id="veh3" depart="55.32" from="107#0" to="-101#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh4" depart="73.77" from="-107#1" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh5" depart="92.21" from="-102#3" to="101#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh6" depart="110.65" from="-101#2" to="-102#0" departLane="best" type="veh_passenger"/>
    <trip id="veh7" depart="129.09" from="102#0" to="101#4" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh8" depart="147.53" from="-102#3" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh9" depart="165.97" from="104#0" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh10" depart="184.41" from="104#0" to="102#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh11" depart="202.85" from="-105#1" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh12" depart="221.30" from="108#0" to="-105#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh13" depart="239.74" from="-101#6" to="-101#2" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh14" depart="258.18" from="105#0" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh15" depart="276.62" from="104#0" to="102#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh16" depart="295.06" from="101#0" to="109#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh17" depart="313.50" from="105#0" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh18" depart="331.94" from="106#0" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh19" depart="350.39" from="102#0" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh20" depart="368.83" from="-102#3" to="-104#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh21" depart="387.27" from="-101#6" to="-102#2" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh22" depart="405.71" from="-101#6" to="-103#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh23" depart="424.15" from="-106#1" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh24" depart="442.59" from="-103#1" to="108#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh25" depart="461.03" from="102#0" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh26" depart="479.48" from="-102#2" to="-106#0" departLane="best" type="veh_passenger"/>
    <trip id="veh27" depart="497.92" from="109#0" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh28" depart="516.36" from="101#0" to="102#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh29" depart="534.80" from="105#0" to="103#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh30" depart="553.24" from="-102#3" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh31" depart="571.68" from="-104#1" to="-103#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh32" depart="590.12" from="-102#3" to="108#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh33" depart="608.56" from="106#0" to="-104#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh34" depart="627.01" from="102#0" to="-107#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh35" depart="645.45" from="107#0" to="-108#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh36" depart="663.89" from="-103#1" to="-103#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh37" depart="682.33" from="101#1" to="107#1" departLane="best" type="veh_passenger"/>
    <trip id="veh38" depart="700.77" from="-107#1" to="-102#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh39" depart="719.21" from="109#0" to="101#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh40" depart="737.65" from="-101#6" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh41" depart="756.10" from="104#0" to="-107#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh42" depart="774.54" from="-101#5" to="-106#0" departLane="best" type="veh_passenger"/>
    <trip id="veh43" depart="792.98" from="109#0" to="101#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh44" depart="811.42" from="109#0" to="106#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh45" depart="829.86" from="-101#1" to="102#3" departLane="best" type="veh_passenger"/>
    <trip id="veh46" depart="848.30" from="102#0" to="101#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh47" depart="866.74" from="-103#1" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh48" depart="885.19" from="-101#6" to="-108#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh49" depart="903.63" from="106#0" to="-103#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh50" depart="922.07" from="101#0" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh51" depart="940.51" from="107#0" to="106#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh52" depart="958.95" from="-104#1" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh53" depart="977.39" from="101#3" to="-102#0" departLane="best" type="veh_passenger"/>
    <trip id="veh54" depart="995.83" from="103#0" to="101#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh55" depart="1014.27" from="103#0" to="101#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh56" depart="1032.72" from="-101#1" to="-105#0" departLane="best" type="veh_passenger"/>
    <trip id="veh57" depart="1051.16" from="-101#2" to="108#1" departLane="best" type="veh_passenger"/>
    <trip id="veh58" depart="1069.60" from="106#0" to="105#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh59" depart="1088.04" from="-104#1" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh60" depart="1106.48" from="106#0" to="108#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh61" depart="1124.92" from="-101#6" to="-109#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh62" depart="1143.36" from="-101#5" to="103#1" departLane="best" type="veh_passenger"/>
    <trip id="veh63" depart="1161.81" from="103#0" to="-101#4" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh64" depart="1180.25" from="-109#1" to="101#4" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh65" depart="1198.69" from="-103#1" to="106#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh66" depart="1217.13" from="-107#1" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh67" depart="1235.57" from="101#0" to="102#3" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh68" depart="1254.01" from="-102#3" to="-104#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh69" depart="1272.45" from="109#0" to="102#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh70" depart="1290.90" from="-108#1" to="101#2" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh71" depart="1309.34" from="-101#6" to="-102#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh72" depart="1327.78" from="-105#1" to="101#6" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh73" depart="1346.22" from="-102#3" to="-102#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh74" depart="1364.66" from="-102#3" to="107#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh75" depart="1383.10" from="106#0" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh76" depart="1401.54" from="-102#3" to="-101#5" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh77" depart="1419.98" from="108#0" to="101#5" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh78" depart="1438.43" from="-109#1" to="104#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh79" depart="1456.87" from="104#0" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh80" depart="1475.31" from="-101#6" to="-108#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh81" depart="1493.75" from="-107#1" to="-109#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh82" depart="1512.19" from="102#1" to="102#2" departLane="best" type="veh_passenger"/>
    <trip id="veh83" depart="1530.63" from="109#0" to="-101#2" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh84" depart="1549.07" from="-107#1" to="-105#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh85" depart="1567.52" from="106#0" to="-103#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh86" depart="1585.96" from="-102#3" to="-108#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh87" depart="1604.40" from="-107#1" to="-103#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh88" depart="1622.84" from="-103#1" to="107#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh89" depart="1641.28" from="-108#1" to="106#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh90" depart="1659.72" from="109#0" to="105#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh91" depart="1678.16" from="109#0" to="107#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh92" depart="1696.61" from="105#0" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh93" depart="1715.05" from="-109#1" to="-102#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh94" depart="1733.49" from="-107#1" to="-101#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh95" depart="1751.93" from="-106#1" to="109#1" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh96" depart="1770.37" from="-108#1" to="-107#0" departLane="best" type="veh_passenger" departSpeed="max"/>
    <trip id="veh97" depart="1788.81" from="108#0" to="109#1" departLane="best" type="veh_passenger" departSpeed="max"/>
</routes>
