<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="ru">
<id>urn:raskrytie:{{ issuer.inn }}</id>
<title>{{ issuer.short_name }}: раскрытие информации</title>
<author><name>{{ issuer.name }}</name></author>
<updated>{{ updated }}</updated>
<link rel="self" href="{{ base_url }}feed.xml"/>
<link href="{{ base_url }}index.html"/>
{% for each, stamp in entries %}
<entry>
<id>urn:raskrytie:{{ issuer.inn }}:{{ each.address|address }}</id>
<title>{% if each.series %}{{ each.series }}: {% endif %}{{ each.subject }}</title>
<link href="{{ base_url }}{{ each.address|address }}"/>
<published>{{ stamp }}</published>
<updated>{{ stamp }}</updated>
<category term="{{ each.kind }}" label="{{ kinds[each.kind] }}"/>
<summary>{{ each.title }}</summary>
</entry>
{% endfor %}
</feed>
