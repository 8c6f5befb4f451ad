<?xml version="1.0" encoding="UTF-8"?>
<!-- Spacings and reds agree with LINDO's TRAFFIC_LIGHTS model, which cites Little (1966). The 65 s cycle is unconfirmed. -->
<tlLogics>
    <tlLogic id="S1" type="static" programID="0" offset="0">
        <phase duration="34.45" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="22.55" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S2" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S3" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S4" type="static" programID="0" offset="0">
        <phase duration="34.45" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="22.55" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S5" type="static" programID="0" offset="0">
        <phase duration="33.8" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="23.2" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S6" type="static" programID="0" offset="0">
        <phase duration="37.7" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="19.3" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S7" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S8" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S9" type="static" programID="0" offset="0">
        <phase duration="39" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="18" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
    <tlLogic id="S10" type="static" programID="0" offset="0">
        <phase duration="37.7" state="rrrGGGgrrrGGGg"/>
        <phase duration="3" state="rrryyyyrrryyyy"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
        <phase duration="19.3" state="GGgrrrrGGgrrrr"/>
        <phase duration="3" state="yyyrrrryyyrrrr"/>
        <phase duration="1" state="rrrrrrrrrrrrrr"/>
    </tlLogic>
</tlLogics>
