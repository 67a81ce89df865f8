<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="o65" kind="object" medium="octets" radix="16">
  <record type="Chain" at="0">
    <list name="modules">
      <record type="Module" at="0">
        <number name="marker" value="1" usual="3e801244"/>
        <text name="magic" value="o65" usual="f9749337"/>
        <number name="version" value="0" usual="9be17165"/>
        <number name="for_65816" value="0" usual="9be17165"/>
        <number name="paged" value="0" usual="9be17165"/>
        <number name="wide" value="0" usual="9be17165"/>
        <number name="object" value="1"/>
        <number name="simple" value="0" usual="9be17165"/>
        <number name="chained" value="0" usual="9be17165"/>
        <number name="clear_bss" value="0"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="cpu" value="0"/>
        <number name="_2" value="0" usual="9be17165"/>
        <number name="alignment" value="0"/>
        <list name="extents">
          <record type="Extent" at="8">
            <number name="base" value="0"/>
            <number name="length" value="0x32"/>
          </record>
          <record type="Extent" at="0xc">
            <number name="base" value="0"/>
            <number name="length" value="0x1b"/>
          </record>
          <record type="Extent" at="0x10">
            <number name="base" value="0"/>
            <number name="length" value="0"/>
          </record>
          <record type="Extent" at="0x14">
            <number name="base" value="0"/>
            <number name="length" value="2"/>
          </record>
        </list>
        <number name="stack" value="0"/>
        <list name="options">
          <record type="Option" at="0x1a">
            <number name="length" value="0"/>
          </record>
        </list>
        <items name="text" bits="8">
          a2 ff 9a a9 00 a2 00 20 00 00 a9 00 a2 00 20 00
          00 a9 09 a2 00 20 00 00 a9 00 a2 00 20 00 00 a9
          12 a2 00 20 00 00 a9 00 a2 00 20 00 00 a9 00 4c
          f9 ff
        </items>
        <items name="data" bits="8">
          74 65 78 74 20 61 74 20 00 64 61 74 61 20 61 74
          20 00 7a 65 72 6f 20 61 74 20 00
        </items>
        <number name="import_count" value="2" usual="56a42fa7"/>
        <list name="imports">
          <record type="Import" at="0x6a">
            <text name="name" value="print"/>
          </record>
          <record type="Import" at="0x70">
            <text name="name" value="print_address"/>
          </record>
        </list>
        <list name="text_table">
          <record type="Entry" at="0x7e">
            <number name="step" value="5"/>
            <number name="rule" value="1" meaning="LOW"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
          </record>
          <record type="Entry" at="0x80">
            <number name="step" value="2"/>
            <number name="rule" value="2" meaning="HIGH"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
            <number name="low" value="0"/>
          </record>
          <record type="Entry" at="0x83">
            <number name="step" value="2"/>
            <number name="rule" value="4" meaning="WORD"/>
            <number name="segment" value="0" meaning="EXTERNAL"/>
            <number name="index" value="0"/>
          </record>
          <record type="Entry" at="0x87">
            <number name="step" value="3"/>
            <number name="rule" value="1" meaning="LOW"/>
            <number name="segment" value="2" meaning="TEXT"/>
          </record>
          <record type="Entry" at="0x89">
            <number name="step" value="2"/>
            <number name="rule" value="2" meaning="HIGH"/>
            <number name="segment" value="2" meaning="TEXT"/>
            <number name="low" value="0"/>
          </record>
          <record type="Entry" at="0x8c">
            <number name="step" value="2"/>
            <number name="rule" value="4" meaning="WORD"/>
            <number name="segment" value="0" meaning="EXTERNAL"/>
            <number name="index" value="1"/>
          </record>
          <record type="Entry" at="0x90">
            <number name="step" value="3"/>
            <number name="rule" value="1" meaning="LOW"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
          </record>
          <record type="Entry" at="0x92">
            <number name="step" value="2"/>
            <number name="rule" value="2" meaning="HIGH"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
            <number name="low" value="9"/>
          </record>
          <record type="Entry" at="0x95">
            <number name="step" value="2"/>
            <number name="rule" value="4" meaning="WORD"/>
            <number name="segment" value="0" meaning="EXTERNAL"/>
            <number name="index" value="0"/>
          </record>
          <record type="Entry" at="0x99">
            <number name="step" value="3"/>
            <number name="rule" value="1" meaning="LOW"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
          </record>
          <record type="Entry" at="0x9b">
            <number name="step" value="2"/>
            <number name="rule" value="2" meaning="HIGH"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
            <number name="low" value="0"/>
          </record>
          <record type="Entry" at="0x9e">
            <number name="step" value="2"/>
            <number name="rule" value="4" meaning="WORD"/>
            <number name="segment" value="0" meaning="EXTERNAL"/>
            <number name="index" value="1"/>
          </record>
          <record type="Entry" at="0xa2">
            <number name="step" value="3"/>
            <number name="rule" value="1" meaning="LOW"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
          </record>
          <record type="Entry" at="0xa4">
            <number name="step" value="2"/>
            <number name="rule" value="2" meaning="HIGH"/>
            <number name="segment" value="3" meaning="VARIABLES"/>
            <number name="low" value="0x12"/>
          </record>
          <record type="Entry" at="0xa7">
            <number name="step" value="2"/>
            <number name="rule" value="4" meaning="WORD"/>
            <number name="segment" value="0" meaning="EXTERNAL"/>
            <number name="index" value="0"/>
          </record>
          <record type="Entry" at="0xab">
            <number name="step" value="3"/>
            <number name="rule" value="1" meaning="LOW"/>
            <number name="segment" value="5" meaning="ZERO"/>
          </record>
          <record type="Entry" at="0xad">
            <number name="step" value="2"/>
            <number name="rule" value="2" meaning="HIGH"/>
            <number name="segment" value="5" meaning="ZERO"/>
            <number name="low" value="0"/>
          </record>
          <record type="Entry" at="0xb0">
            <number name="step" value="2"/>
            <number name="rule" value="4" meaning="WORD"/>
            <number name="segment" value="0" meaning="EXTERNAL"/>
            <number name="index" value="1"/>
          </record>
          <record type="Entry" at="0xb4">
            <number name="step" value="0"/>
          </record>
        </list>
        <list name="data_table">
          <record type="Entry" at="0xb5">
            <number name="step" value="0"/>
          </record>
        </list>
        <number name="export_count" value="1" usual="3e801244"/>
        <list name="exports">
          <record type="Export" at="0xb8">
            <text name="name" value="pointer"/>
            <number name="segment" value="5" meaning="ZERO"/>
            <number name="address" value="0"/>
          </record>
        </list>
      </record>
    </list>
  </record>
</file>
