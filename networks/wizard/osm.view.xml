
<viewsettings>
    <scheme name="real world"/>
    <delay value="20"/>
</viewsettings>
