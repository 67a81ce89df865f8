<?xml version="1.0" encoding="UTF-8"?>
<map version="1" output="x86-64.scripted.elf" target="elf-x86-64" cell_bits="8" radix="16" memory="declared" entry="1049844">
  <regions>
    <region name="rom" origin="1048576" length="65536" used="1311"/>
    <region name="ram" origin="2097152" length="65536" used="4"/>
  </regions>
  <sections>
    <section id="0" name=".text" address="1048576" load_address="1048576" size="1311" align="8" loaded="true" executable="true" writable="false" zeroed="false" per_thread="false" overlay="false">
      <parts>
        <part name=".text.first" file="x86-64-main.o" size="608" address="1048576" align="1">
          <symbols>
            <symbol name="first" address="1048576" size="608"/>
          </symbols>
        </part>
        <part name=".text.second" file="x86-64-main.o" size="616" address="1049184" align="1">
          <symbols>
            <symbol name="second" address="1049184" size="616"/>
          </symbols>
        </part>
        <part name=".text.main" file="x86-64-main.o" size="44" address="1049800" align="1">
          <symbols>
            <symbol name="main" address="1049800" size="44"/>
          </symbols>
        </part>
        <part name=".text._start" file="x86-64-main.o" size="24" address="1049844" align="1">
          <symbols>
            <symbol name="_start" address="1049844" size="24"/>
          </symbols>
        </part>
        <part name=".rodata" file="x86-64.a(x86-64-greeting.o)" size="15" address="1049872" align="8">
          <symbols>
            <symbol name="greeting" address="1049872" size="0"/>
          </symbols>
        </part>
      </parts>
    </section>
    <section id="1" name=".bss" address="2097152" load_address="2097152" size="4" align="4" loaded="true" executable="false" writable="true" zeroed="true" per_thread="false" overlay="false">
      <parts>
        <part name=".bss" file="x86-64-main.o" size="4" address="2097152" align="4">
          <symbols>
            <symbol name="total" address="2097152" size="4"/>
          </symbols>
        </part>
      </parts>
    </section>
  </sections>
  <symbols/>
  <members>
    <member id="0" file="x86-64.a(x86-64-greeting.o)" symbol="greeting" wanted_by="x86-64-main.o"/>
  </members>
  <discarded>
    <part name=".comment" file="x86-64-main.o" size="40"/>
    <part name=".comment" file="(linker)" size="25"/>
  </discarded>
</map>
