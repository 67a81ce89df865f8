<?xml version="1.0" encoding="UTF-8"?>
<map version="1" output="standard.cil" target="dos-yes" cell_bits="8" radix="16" memory="declared" entry="24608">
  <regions>
    <region name="BG" origin="24576" length="237568" used="450"/>
  </regions>
  <sections>
    <section id="0" name="COMMON" address="24576" load_address="24576" size="26" align="1" loaded="true" executable="false" writable="false" zeroed="false" per_thread="false" overlay="false">
      <parts>
        <part name="RESULTS" file="read.obj(READ)" size="26" address="24576" align="8">
          <symbols>
            <symbol name="RESULTS" address="24576" size="26"/>
          </symbols>
        </part>
      </parts>
    </section>
    <section id="1" name="FLUX" address="24608" load_address="24608" size="192" align="8" loaded="true" executable="false" writable="false" zeroed="false" per_thread="false" overlay="false">
      <parts>
        <part name="MAIN" file="root.obj(MAIN)" size="100" address="24608" align="8">
          <symbols>
            <symbol name="MAIN" address="24608" size="100"/>
            <symbol name="RESUME" address="24646" size="0"/>
          </symbols>
        </part>
        <part name="PRINT" file="./print.obj(PRINT)" size="88" address="24712" align="8">
          <symbols>
            <symbol name="PRINT" address="24712" size="88"/>
          </symbols>
        </part>
      </parts>
    </section>
    <section id="2" name="FLUXREAD" address="24800" load_address="24800" size="222" align="8" loaded="true" executable="false" writable="false" zeroed="false" per_thread="false" overlay="true" parent="1">
      <parts>
        <part name="READ" file="read.obj(READ)" size="222" address="24800" align="8">
          <symbols>
            <symbol name="READ" address="24800" size="222"/>
          </symbols>
        </part>
      </parts>
    </section>
    <section id="3" name="FLUXLIST" address="24800" load_address="24800" size="232" align="8" loaded="true" executable="false" writable="false" zeroed="false" per_thread="false" overlay="true" parent="1">
      <parts>
        <part name="LIST" file="list.obj(LIST)" size="232" address="24800" align="8">
          <symbols>
            <symbol name="LIST" address="24800" size="232"/>
          </symbols>
        </part>
      </parts>
    </section>
  </sections>
  <symbols/>
  <members>
    <member id="0" file="./print.obj(PRINT)" symbol="PRINT" wanted_by="root.obj(MAIN)"/>
  </members>
  <discarded/>
</map>
