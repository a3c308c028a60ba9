/** Pages in the services' markup, with invented people and words. */
import { archiveHash } from "../../db/ids.ts";

export const pipermailPage = (
  inReplyTo = "%3Ca%40mail.example%3E",
  list = "typing-sig%40python.org",
) => `<!DOCTYPE HTML>
<HTML><HEAD><TITLE> [Typing-sig] Closed dicts
</TITLE>
<LINK REL="made" HREF="mailto:${list}?Subject=Re%3A%20Closed%20dicts&In-Reply-To=${inReplyTo}">
</HEAD><BODY><H1>[Typing-sig] Closed dicts</H1>
<B>Ada Quillfeather</B> <A HREF="mailto:${list}?Subject=x&In-Reply-To=${inReplyTo}">ada at one.example
</A><BR><I>Mon Mar 14 06:00:00 EDT 2022</I>
<UL><LI>Previous message: <A HREF="000001.html">Another</A></LI></UL><HR>
<!--beginarticle-->
<PRE>&gt;<i> Is it open?
</I>
class A:
    x: &quot;int&quot; # &lt;- see <A HREF="https://one.example/">https://one.example/</A>
</PRE>
<!--endarticle-->
<HR><A HREF="https://lists.example/info">More about the list</A></BODY></HTML>`;

const crawlerPost = (
  number: number,
  html: string,
) => `<div id='post_${number}' class='topic-body crawler-post'>
<div class='crawler-post-meta'><span class="creator"><a href='/u/ada'><span itemprop='name'>ada</span></a></span>
<time datetime='2024-01-19T10:0${number}:00Z' class='post-time'>January 19</time><span itemprop='position'>${number}</span></div>
<div class='post' itemprop='text'>${html}</div></div>`;

export const crawlerPage = `<!DOCTYPE html><html><head><link rel="canonical" href="https://forum.example/t/closed-dicts/77"></head>
<body><div id="topic-title"><h1><a href="/t/closed-dicts/77">Closed dicts</a></h1></div>
${crawlerPost(1, "<pre><code>if a &lt; b:\n    pass\n</code></pre>")}${crawlerPost(3, "<p>Café</p>")}
<div class="topic-body crawler-post"><a href="?page=2">next page</a></div></body></html>`;

const hyperKittyMail = (
  id: string,
  level: string,
  senders: string,
  shown: string,
) => `<div class="odd ${level}"><div class="email">
<div id="${archiveHash(`${id}@mail.example`)}" class="email-header"><h2 class="name">Ada Quillfeather</h2>
<div class="time"><span title="Sender's time: ${senders}">${shown}</span></div></div>
<div class="email-body"> <div class="quoted-switch"><a href="#">...</a></div><blockquote><p>Open?</p>
</blockquote><p>Mail ${id}.</p></div>
<div class="messagelink"><a href="/archives/list/typing-sig@python.org/message/HASH/"></a></div></div></div>`;

export const hyperKittyPage = `<!DOCTYPE html><html><body><div class="thread-header"><h3>Closed dicts</h3></div>
${hyperKittyMail("a", "", "March 14, 2022, 8 p.m.", "1 a.m.")}
${hyperKittyMail("b", "", "March 16, 2022, midnight", "11 p.m.")}
${hyperKittyMail("c", "reply-level-1", "Sept. 1, 2022, 2:05 p.m.", "12:05 p.m.")}
${hyperKittyMail("d", "", "Sept. 2, 2022, noon", "noon")}</body></html>`;
