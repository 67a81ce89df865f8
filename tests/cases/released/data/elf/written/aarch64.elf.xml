<?xml version="1.0" encoding="UTF-8"?>
<file version="1" target="elf-aarch64" kind="image" medium="octets" radix="16">
  <record type="File" at="0">
    <list name="header">
      <record type="Header" at="0">
        <list name="identity">
          <record type="Identity" at="0">
            <items name="magic" usual="fe9b3515" bits="8">7f 45 4c 46</items>
            <number name="class" value="2" usual="56a42fa7"/>
            <number name="data" value="1" usual="3e801244"/>
            <number name="version" value="1" usual="3e801244"/>
            <number name="os_abi" value="0" usual="9be17165"/>
            <number name="abi_version" value="0" usual="9be17165"/>
            <items name="_1" usual="9d4d4b25" bits="8">00 00 00 00 00 00 00</items>
            <number name="type" value="2" meaning="ET_EXEC"/>
            <number name="machine" value="0xb7" usual="554f99b2"/>
          </record>
        </list>
        <number name="version" value="1" usual="3e801244"/>
        <number name="entry" value="0x402538"/>
        <number name="phoff" value="0x40"/>
        <number name="shoff" value="0x17c8"/>
        <number name="flags" value="0"/>
        <number name="ehsize" value="0x40" usual="4389a925"/>
        <number name="phentsize" value="0x38"/>
        <number name="phnum" value="5"/>
        <number name="shentsize" value="0x40" usual="4389a925"/>
        <number name="shnum" value="0xa"/>
        <number name="shstrndx" value="9"/>
      </record>
    </list>
    <list name="segments">
      <record type="ProgramHeader" at="0x40">
        <number name="type" value="1" meaning="PT_LOAD"/>
        <number name="flags" value="4"/>
        <number name="offset" value="0"/>
        <number name="vaddr" value="0x400000"/>
        <number name="paddr" value="0x400000"/>
        <number name="filesz" value="0x214"/>
        <number name="memsz" value="0x214"/>
        <number name="align" value="0x1000"/>
      </record>
      <record type="ProgramHeader" at="0x78">
        <number name="type" value="1" meaning="PT_LOAD"/>
        <number name="flags" value="5"/>
        <number name="offset" value="0x214"/>
        <number name="vaddr" value="0x401214"/>
        <number name="paddr" value="0x401214"/>
        <number name="filesz" value="0x134c"/>
        <number name="memsz" value="0x134c"/>
        <number name="align" value="0x1000"/>
      </record>
      <record type="ProgramHeader" at="0xb0">
        <number name="type" value="1" meaning="PT_LOAD"/>
        <number name="flags" value="6"/>
        <number name="offset" value="0x1560"/>
        <number name="vaddr" value="0x403560"/>
        <number name="paddr" value="0x403560"/>
        <number name="filesz" value="0"/>
        <number name="memsz" value="4"/>
        <number name="align" value="0x1000"/>
      </record>
      <record type="ProgramHeader" at="0xe8">
        <number name="type" value="4" meaning="PT_NOTE"/>
        <number name="flags" value="4"/>
        <number name="offset" value="0x158"/>
        <number name="vaddr" value="0x400158"/>
        <number name="paddr" value="0x400158"/>
        <number name="filesz" value="0x24"/>
        <number name="memsz" value="0x24"/>
        <number name="align" value="4"/>
      </record>
      <record type="ProgramHeader" at="0x120">
        <number name="type" value="0x6474e551" meaning="PT_GNU_STACK"/>
        <number name="flags" value="6"/>
        <number name="offset" value="0"/>
        <number name="vaddr" value="0"/>
        <number name="paddr" value="0"/>
        <number name="filesz" value="0"/>
        <number name="memsz" value="0"/>
        <number name="align" value="0"/>
      </record>
    </list>
    <list name="sections">
      <record type="SectionHeader" at="0x17c8">
        <number name="name" value="0"/>
        <number name="type" value="0" meaning="SHT_NULL"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0"/>
        <number name="size" value="0"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="0" usual="9be17165"/>
        <number name="entsize" value="0" usual="9be17165"/>
      </record>
      <record type="SectionHeader" at="0x1808">
        <number name="name" value="1"/>
        <number name="type" value="7" meaning="SHT_NOTE"/>
        <number name="flags" value="2"/>
        <number name="addr" value="0x400158"/>
        <number name="offset" value="0x158"/>
        <number name="size" value="0x24"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="4"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">
          04 00 00 00 14 00 00 00 03 00 00 00 47 4e 55 00
          ed 50 6d d1 9b 44 f0 de 24 e8 5c 2b f5 93 7b b9
          36 b9 27 c9
        </items>
      </record>
      <record type="SectionHeader" at="0x1848">
        <number name="name" value="0x14"/>
        <number name="type" value="1" meaning="SHT_PROGBITS"/>
        <number name="flags" value="2"/>
        <number name="addr" value="0x400180"/>
        <number name="offset" value="0x180"/>
        <number name="size" value="0xf"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="8"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">88 01 40 00 00 00 00 00 68 65 6c 6c 6f 0a 00</items>
      </record>
      <record type="SectionHeader" at="0x1888">
        <number name="name" value="0x1c"/>
        <number name="type" value="1" meaning="SHT_PROGBITS"/>
        <number name="flags" value="2"/>
        <number name="addr" value="0x400190"/>
        <number name="offset" value="0x190"/>
        <number name="size" value="0x84"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="4"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">
          10 00 00 00 00 00 00 00 01 7a 52 00 04 78 1e 01
          1b 0c 1f 00 10 00 00 00 18 00 00 00 68 10 00 00
          74 09 00 00 00 00 00 00 10 00 00 00 2c 00 00 00
          c8 19 00 00 74 09 00 00 00 00 00 00 1c 00 00 00
          40 00 00 00 28 23 00 00 3c 00 00 00 00 41 0e 10
          9d 02 9e 01 4d de dd 0e 00 00 00 00 20 00 00 00
          60 00 00 00 44 23 00 00 28 00 00 00 00 41 0e 10
          9d 02 9e 01 48 de dd 0e 00 00 00 00 00 00 00 00
          00 00 00 00
        </items>
      </record>
      <record type="SectionHeader" at="0x18c8">
        <number name="name" value="0x26"/>
        <number name="type" value="1" meaning="SHT_PROGBITS"/>
        <number name="flags" value="6"/>
        <number name="addr" value="0x401214"/>
        <number name="offset" value="0x214"/>
        <number name="size" value="0x134c"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="4"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          01 00 00 d0 20 60 45 b9 00 08 00 11 20 60 05 b9
          c0 03 5f d6 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 1f 20 03 d5 1f 20 03 d5 1f 20 03 d5
          1f 20 03 d5 01 00 00 b0 20 60 45 b9 00 04 00 0b
          20 60 05 b9 c0 03 5f d6 fd 7b bf a9 fd 03 00 91
          44 fb ff 97 a0 fd ff 97 03 00 00 b0 08 08 80 d2
          20 00 80 d2 62 60 85 b9 e1 ff ff d0 21 c0 40 f9
          01 00 00 d4 60 60 45 b9 00 18 00 51 fd 7b c1 a8
          c0 03 5f d6 fd 7b bf a9 fd 03 00 91 ef ff ff 97
          a8 0b 80 d2 00 7c 40 93 02 00 80 d2 01 00 80 d2
          01 00 00 d4 fd 7b c1 a8 c0 03 5f d6
        </items>
      </record>
      <record type="SectionHeader" at="0x1908">
        <number name="name" value="0x2c"/>
        <number name="type" value="8" meaning="SHT_NOBITS"/>
        <number name="flags" value="3"/>
        <number name="addr" value="0x403560"/>
        <number name="offset" value="0x1560"/>
        <number name="size" value="4"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="4"/>
        <number name="entsize" value="0" usual="9be17165"/>
      </record>
      <record type="SectionHeader" at="0x1948">
        <number name="name" value="0x31"/>
        <number name="type" value="1" meaning="SHT_PROGBITS"/>
        <number name="flags" value="0x30"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x1560"/>
        <number name="size" value="0x39"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="1"/>
        <number name="entsize" value="1"/>
        <items name="contents" bits="8">
          00 47 43 43 3a 20 28 44 65 62 69 61 6e 20 31 32
          2e 32 2e 30 2d 31 34 29 20 31 32 2e 32 2e 30 00
          4c 69 6e 6b 65 72 3a 20 4c 69 6e 6b 77 72 69 67
          68 74 20 30 2e 31 2e 30 00
        </items>
      </record>
      <record type="SectionHeader" at="0x1988">
        <number name="name" value="0x3a"/>
        <number name="type" value="2" meaning="SHT_SYMTAB"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x15a0"/>
        <number name="size" value="0x180"/>
        <number name="link" value="8"/>
        <number name="info" value="0xb"/>
        <number name="addralign" value="8"/>
        <number name="entsize" value="0x18"/>
        <list name="symbols">
          <record type="Symbol" at="0x15a0">
            <number name="name" value="0"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="0" meaning="SHN_UNDEF"/>
            <number name="value" value="0"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x15b8">
            <number name="name" value="1"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="4" meaning="STT_FILE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="0xfff1" meaning="SHN_ABS"/>
            <number name="value" value="0"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x15d0">
            <number name="name" value="0xb"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x401214"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x15e8">
            <number name="name" value="0xe"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x401b88"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x1600">
            <number name="name" value="0x11"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x4024fc"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x1618">
            <number name="name" value="0x14"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x402538"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x1630">
            <number name="name" value="0x17"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="5"/>
            <number name="value" value="0x403560"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x1648">
            <number name="name" value="0x1a"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="1" meaning="STT_OBJECT"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="5"/>
            <number name="value" value="0x403560"/>
            <number name="size" value="4"/>
          </record>
          <record type="Symbol" at="0x1660">
            <number name="name" value="0x20"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="3"/>
            <number name="value" value="0x4001a4"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x1678">
            <number name="name" value="0x23"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="0xfff1" meaning="SHN_ABS"/>
            <number name="value" value="0x40"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x1690">
            <number name="name" value="0x28"/>
            <number name="binding" value="0" meaning="STB_LOCAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="2"/>
            <number name="value" value="0x400188"/>
            <number name="size" value="0"/>
          </record>
          <record type="Symbol" at="0x16a8">
            <number name="name" value="0x2d"/>
            <number name="binding" value="1" meaning="STB_GLOBAL"/>
            <number name="type" value="2" meaning="STT_FUNC"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x401214"/>
            <number name="size" value="0x974"/>
          </record>
          <record type="Symbol" at="0x16c0">
            <number name="name" value="0x33"/>
            <number name="binding" value="1" meaning="STB_GLOBAL"/>
            <number name="type" value="2" meaning="STT_FUNC"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x401b88"/>
            <number name="size" value="0x974"/>
          </record>
          <record type="Symbol" at="0x16d8">
            <number name="name" value="0x3a"/>
            <number name="binding" value="1" meaning="STB_GLOBAL"/>
            <number name="type" value="2" meaning="STT_FUNC"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x4024fc"/>
            <number name="size" value="0x3c"/>
          </record>
          <record type="Symbol" at="0x16f0">
            <number name="name" value="0x3f"/>
            <number name="binding" value="1" meaning="STB_GLOBAL"/>
            <number name="type" value="2" meaning="STT_FUNC"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="4"/>
            <number name="value" value="0x402538"/>
            <number name="size" value="0x28"/>
          </record>
          <record type="Symbol" at="0x1708">
            <number name="name" value="0x46"/>
            <number name="binding" value="1" meaning="STB_GLOBAL"/>
            <number name="type" value="0" meaning="STT_NOTYPE"/>
            <number name="other" value="0"/>
            <number name="visibility" value="0" meaning="STV_DEFAULT"/>
            <number name="shndx" value="2"/>
            <number name="value" value="0x400180"/>
            <number name="size" value="0"/>
          </record>
        </list>
      </record>
      <record type="SectionHeader" at="0x19c8">
        <number name="name" value="0x42"/>
        <number name="type" value="3" meaning="SHT_STRTAB"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x1720"/>
        <number name="size" value="0x4f"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="1"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">
          00 6d 61 69 6e 2e 63 2e 69 6e 00 24 78 00 24 78
          00 24 78 00 24 78 00 24 64 00 74 6f 74 61 6c 00
          24 64 00 42 49 54 53 00 74 65 78 74 00 66 69 72
          73 74 00 73 65 63 6f 6e 64 00 6d 61 69 6e 00 5f
          73 74 61 72 74 00 67 72 65 65 74 69 6e 67 00
        </items>
      </record>
      <record type="SectionHeader" at="0x1a08">
        <number name="name" value="0x4a"/>
        <number name="type" value="3" meaning="SHT_STRTAB"/>
        <number name="flags" value="0" usual="9be17165"/>
        <number name="addr" value="0" usual="9be17165"/>
        <number name="offset" value="0x176f"/>
        <number name="size" value="0x54"/>
        <number name="link" value="0" usual="9be17165"/>
        <number name="info" value="0" usual="9be17165"/>
        <number name="addralign" value="1"/>
        <number name="entsize" value="0" usual="9be17165"/>
        <items name="contents" bits="8">
          00 2e 6e 6f 74 65 2e 67 6e 75 2e 62 75 69 6c 64
          2d 69 64 00 2e 72 6f 64 61 74 61 00 2e 65 68 5f
          66 72 61 6d 65 00 2e 74 65 78 74 00 2e 62 73 73
          00 2e 63 6f 6d 6d 65 6e 74 00 2e 73 79 6d 74 61
          62 00 2e 73 74 72 74 61 62 00 2e 73 68 73 74 72
          74 61 62 00
        </items>
      </record>
    </list>
  </record>
  <gap offset="0x17c" bits="8">00 00 00 00</gap>
  <gap offset="0x18f" bits="8">00</gap>
  <gap offset="0x1599" bits="8">00 00 00 00 00 00 00</gap>
  <gap offset="0x17c3" bits="8">00 00 00 00 00</gap>
</file>
