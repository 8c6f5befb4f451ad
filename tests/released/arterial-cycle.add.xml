<?xml version="1.0" encoding="UTF-8"?>
<additional xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="http://sumo.dlr.de/xsd/additional_file.xsd">
    <!-- Written by sumo-bandsync. Load it after the scenario's own additional files. -->
    <tlLogic id="S1" type="static" programID="bandsync" offset="0">
        <phase duration="10" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="32" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="10" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="32" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S2" type="static" programID="bandsync" offset="13">
        <phase duration="11" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="30" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="9" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="34" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S3" type="static" programID="bandsync" offset="44">
        <phase duration="9" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="34" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="10" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="31" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S4" type="static" programID="bandsync" offset="53">
        <phase duration="10" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="28" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="12" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="34" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S5" type="static" programID="bandsync" offset="89">
        <phase duration="11" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="32" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="9" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="32" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S6" type="static" programID="bandsync" offset="8">
        <phase duration="9" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="33" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="10" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="32" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
</additional>
