<?xml version="1.0" encoding="UTF-8" ?>
<rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/">
<channel>
<link>https://old.example</link>
<wp:wxr_version>1.2</wp:wxr_version>
<wp:author><wp:author_login>editor</wp:author_login><wp:author_display_name>News Desk</wp:author_display_name></wp:author>

<item>
  <title><![CDATA[Post 1]]></title>
  <link>https://old.example/</link>
  <guid isPermaLink="false">https://old.example/?p=1</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[Text of 1]]></content:encoded>
  <wp:post_id>1</wp:post_id>
  <wp:post_name>home</wp:post_name>
  <wp:post_type>page</wp:post_type>
  <wp:status>publish</wp:status>
  <wp:post_parent>0</wp:post_parent>
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>
<item>
  <title><![CDATA[Post 2]]></title>
  <link>https://old.example/about/</link>
  <guid isPermaLink="false">https://old.example/?p=2</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[Text of 2]]></content:encoded>
  <wp:post_id>2</wp:post_id>
  <wp:post_name>about</wp:post_name>
  <wp:post_type>page</wp:post_type>
  <wp:status>publish</wp:status>
  <wp:post_parent>0</wp:post_parent>
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>
<item>
  <title><![CDATA[Post 3]]></title>
  <link>https://old.example/about/team/</link>
  <guid isPermaLink="false">https://old.example/?p=3</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[Text of 3]]></content:encoded>
  <wp:post_id>3</wp:post_id>
  <wp:post_name>team</wp:post_name>
  <wp:post_type>page</wp:post_type>
  <wp:status>publish</wp:status>
  <wp:post_parent>2</wp:post_parent>
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>
<item>
  <title><![CDATA[Post 4]]></title>
  <link>https://old.example/team/</link>
  <guid isPermaLink="false">https://old.example/?p=4</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[Text of 4]]></content:encoded>
  <wp:post_id>4</wp:post_id>
  <wp:post_name>team</wp:post_name>
  <wp:post_type>page</wp:post_type>
  <wp:status>publish</wp:status>
  <wp:post_parent>0</wp:post_parent>
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>
<item>
  <title><![CDATA[Post 5]]></title>
  <link>https://old.example/2020/05/post-5/</link>
  <guid isPermaLink="false">https://old.example/?p=5</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[<a href="/about/team/">Team</a>]]></content:encoded>
  <wp:post_id>5</wp:post_id>
  <wp:post_name>post-5</wp:post_name>
  <wp:post_type>post</wp:post_type>
  <wp:status>publish</wp:status>
  <category domain="category" nicename="news">News</category><wp:postmeta><wp:meta_key>_wp_old_slug</wp:meta_key><wp:meta_value>first</wp:meta_value></wp:postmeta>
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>
<item>
  <title><![CDATA[Post 6]]></title>
  <link>https://old.example/2020/05/post-6/</link>
  <guid isPermaLink="false">https://old.example/?p=6</guid>
  <dc:creator>editor</dc:creator>
  <content:encoded><![CDATA[Text of 6]]></content:encoded>
  <wp:post_id>6</wp:post_id>
  <wp:post_name>post-6</wp:post_name>
  <wp:post_type>post</wp:post_type>
  <wp:status>draft</wp:status>
  <wp:post_parent>0</wp:post_parent>
  <wp:post_date>2020-05-04 12:00:00</wp:post_date>
  <wp:post_date_gmt>2020-05-04 10:00:00</wp:post_date_gmt>
</item>
</channel>
</rss>
