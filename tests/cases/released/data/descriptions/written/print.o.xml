<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="finch" kind="object" medium="octets" radix="8">
  <record type="Object" at="0">
    <text name="magic" value="FINCH" usual="ddfe8649"/>
    <number name="part_count" value="1" usual="3e801244"/>
    <list name="parts">
      <record type="Section" at="6">
        <text name="name" value=".text"/>
        <number name="executable" value="1"/>
        <number name="writable" value="0"/>
        <number name="zeroed" value="0"/>
        <number name="fixed" value="0"/>
        <number name="_1" value="0" usual="9be17165"/>
        <number name="address" value="0"/>
        <number name="size" value="0o15"/>
        <number name="align" value="1"/>
        <number name="word_count" value="0o15" usual="b4058ec8"/>
        <items name="words" bits="24">
          00410000 00550013 00150000 00500001
          00340000 00050052 00150000 00507777
          00540002 00340000 00050012 00150000
          00446000
        </items>
      </record>
    </list>
    <number name="name_count" value="5" usual="c8fa95c0"/>
    <list name="names">
      <record type="Symbol" at="0o76">
        <text name="name" value=""/>
        <number name="section" value="1"/>
        <number name="value" value="0"/>
        <number name="size" value="0"/>
        <number name="binding" value="0"/>
        <number name="definition" value="0"/>
      </record>
      <record type="Symbol" at="0o106">
        <text name="name" value="done"/>
        <number name="section" value="1"/>
        <number name="value" value="0o14"/>
        <number name="size" value="0"/>
        <number name="binding" value="0"/>
        <number name="definition" value="0"/>
      </record>
      <record type="Symbol" at="0o122">
        <text name="name" value="print_text"/>
        <number name="section" value="1"/>
        <number name="value" value="0"/>
        <number name="size" value="0"/>
        <number name="binding" value="1"/>
        <number name="definition" value="0"/>
      </record>
      <record type="Symbol" at="0o144">
        <text name="name" value="print_bar"/>
        <number name="section" value="1"/>
        <number name="value" value="5"/>
        <number name="size" value="0"/>
        <number name="binding" value="1"/>
        <number name="definition" value="0"/>
      </record>
      <record type="Symbol" at="0o165">
        <text name="name" value="console"/>
        <number name="section" value="0"/>
        <number name="value" value="0"/>
        <number name="size" value="0"/>
        <number name="binding" value="1"/>
        <number name="definition" value="1"/>
      </record>
    </list>
    <list name="fixups">
      <record type="Fixup" at="0o204">
        <number name="section" value="1"/>
        <number name="offset" value="2"/>
        <number name="rule" value="1" meaning="ADDRESS"/>
        <number name="symbol" value="5"/>
        <number name="addend" value="0"/>
      </record>
      <record type="Fixup" at="0o215">
        <number name="section" value="1"/>
        <number name="offset" value="4"/>
        <number name="rule" value="1" meaning="ADDRESS"/>
        <number name="symbol" value="3"/>
        <number name="addend" value="0"/>
      </record>
      <record type="Fixup" at="0o226">
        <number name="section" value="1"/>
        <number name="offset" value="6"/>
        <number name="rule" value="1" meaning="ADDRESS"/>
        <number name="symbol" value="5"/>
        <number name="addend" value="0"/>
      </record>
      <record type="Fixup" at="0o237">
        <number name="section" value="1"/>
        <number name="offset" value="0o11"/>
        <number name="rule" value="1" meaning="ADDRESS"/>
        <number name="symbol" value="1"/>
        <number name="addend" value="6"/>
      </record>
      <record type="Fixup" at="0o250">
        <number name="section" value="1"/>
        <number name="offset" value="0o13"/>
        <number name="rule" value="1" meaning="ADDRESS"/>
        <number name="symbol" value="5"/>
        <number name="addend" value="0"/>
      </record>
    </list>
  </record>
</file>
