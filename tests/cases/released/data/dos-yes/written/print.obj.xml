<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="dos-yes" kind="object" medium="octets" radix="16">
  <record type="Deck" at="0">
    <list name="cards">
      <record type="Card" at="0">
        <number name="lead" value="2" usual="56a42fa7"/>
        <text name="type" value="ESD"/>
        <items name="_1" usual="638b3785" bits="8">40 40 40 40 40 40</items>
        <number name="used" value="0x10" usual="71f76375"/>
        <items name="_2" usual="aae05105" bits="8">40 40</items>
        <number name="id" value="1"/>
        <list name="names">
          <record type="EsdItem" at="0x10">
            <text name="name" value="PRINT"/>
            <number name="type" value="0" meaning="SD"/>
            <number name="address" value="0"/>
            <number name="flag" value="0x40" usual="4389a925"/>
            <number name="length" value="0x58"/>
          </record>
        </list>
        <items name="_3" usual="25239ec5" bits="8">
          40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40
          40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40
          40 40 40 40 40 40 40 40
        </items>
        <text name="sequence" value=""/>
      </record>
      <record type="Card" at="0x50">
        <number name="lead" value="2" usual="56a42fa7"/>
        <text name="type" value="TXT"/>
        <number name="_4" value="0x40" usual="4389a925"/>
        <number name="address" value="0"/>
        <items name="_5" usual="aae05105" bits="8">40 40</items>
        <number name="used" value="0x30" usual="1e234795"/>
        <items name="_6" usual="aae05105" bits="8">40 40</items>
        <number name="id" value="1"/>
        <items name="text" bits="8">
          d2 27 f0 30 10 00 41 10 f0 20 0a 00 91 80 10 02
          47 10 f0 16 0a 07 07 fe 09 00 00 30 20 00 00 28
          00 00 00 00 00 00 00 03 00 00 00 18 00 00 00 00
        </items>
        <items name="_7" usual="775a6ac5" bits="8">40 40 40 40 40 40 40 40</items>
        <text name="sequence" value=""/>
      </record>
      <record type="Card" at="0xa0">
        <number name="lead" value="2" usual="56a42fa7"/>
        <text name="type" value="RLD"/>
        <items name="_8" usual="638b3785" bits="8">40 40 40 40 40 40</items>
        <number name="used" value="0x10" usual="71f76375"/>
        <items name="_9" usual="db68e445" bits="8">40 40 40 40</items>
        <list name="constants">
          <record type="RldItem" at="0xb0">
            <number name="symbol" value="1"/>
            <number name="section" value="1"/>
            <number name="extended" value="0" usual="9be17165"/>
            <number name="type" value="0" meaning="A_TYPE"/>
            <number name="length" value="2"/>
            <number name="subtract" value="0"/>
            <number name="chained" value="0" usual="9be17165"/>
            <number name="address" value="0x19"/>
          </record>
          <record type="RldItem" at="0xb8">
            <number name="symbol" value="1"/>
            <number name="section" value="1"/>
            <number name="extended" value="0" usual="9be17165"/>
            <number name="type" value="0" meaning="A_TYPE"/>
            <number name="length" value="3"/>
            <number name="subtract" value="0"/>
            <number name="chained" value="0" usual="9be17165"/>
            <number name="address" value="0x28"/>
          </record>
        </list>
        <items name="_10" usual="25239ec5" bits="8">
          40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40
          40 40 40 40 40 40 40 40 40 40 40 40 40 40 40 40
          40 40 40 40 40 40 40 40
        </items>
        <text name="sequence" value=""/>
      </record>
      <record type="Card" at="0xf0">
        <number name="lead" value="2" usual="56a42fa7"/>
        <text name="type" value="END"/>
        <number name="_13" value="0x40" usual="4389a925"/>
        <number name="address" value="0x404040" usual="18b46c25"/>
        <items name="_14" usual="638b3785" bits="8">40 40 40 40 40 40</items>
        <number name="id" value="0x4040" usual="2e326a65"/>
        <text name="entry" value=""/>
        <items name="_15" usual="db68e445" bits="8">40 40 40 40</items>
        <number name="length_mark" value="0x40" usual="4389a925"/>
        <number name="length" value="0x404040" usual="18b46c25"/>
        <text name="translators" value=""/>
        <text name="sequence" value=""/>
      </record>
    </list>
  </record>
</file>
