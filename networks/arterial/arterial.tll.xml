<?xml version="1.0" encoding="UTF-8"?>
<!-- The outbound left turn leads and the inbound one lags. Both are protected only. -->
<tlLogics>
    <tlLogic id="S1" type="static" programID="0" offset="0">
        <phase duration="9" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="28" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="9" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="28" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S2" type="static" programID="0" offset="0">
        <phase duration="10" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="26" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="8" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="30" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S3" type="static" programID="0" offset="0">
        <phase duration="8" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="30" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="9" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="27" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S4" type="static" programID="0" offset="0">
        <phase duration="9" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="25" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="11" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="29" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S5" type="static" programID="0" offset="0">
        <phase duration="10" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="28" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="8" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="28" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S6" type="static" programID="0" offset="0">
        <phase duration="8" state="rrrrrrrrrrGGGG"/>
        <phase duration="3" state="rrrrrrrrrrGGGy"/>
        <phase duration="1" state="rrrrrrrrrrGGGr"/>
        <phase duration="29" state="rrrGGGrrrrGGGr"/>
        <phase duration="3" state="rrrGGGrrrryyyr"/>
        <phase duration="1" state="rrrGGGrrrrrrrr"/>
        <phase duration="9" state="rrrGGGGrrrrrrr"/>
        <phase duration="3" state="rrryyyyrrrrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="28" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
</tlLogics>
