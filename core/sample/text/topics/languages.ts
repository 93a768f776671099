import { defineTopic } from '../topic.ts';

const SPANISH = defineTopic({
  lang: 'es',
  hashtags: 'VidaEnElPuerto WrenmouthEnEspañol',
  site: 'noticias.example.com/puerto',
  emoji: '🌊 ☕',
  words: {
    lugar: 'el puerto|el mercado|la playa|el faro|la plaza|el muelle viejo',
    persona: 'mi hermana|mi abuelo|mis vecinos|una amiga|los niños',
  },
  good: [
    'Qué tarde tan bonita en {lugar} con {persona}.',
    'Me encanta pasear por {lugar} {al amanecer|los domingos|después del trabajo}.',
  ],
  bad: [
    'El ferri llegó con {15-60} minutos de retraso otra vez. ¡Qué desastre!',
    'Qué pena ver tanta basura en {lugar}.',
  ],
  plain: [
    'El {lunes|martes|jueves|sábado} hay una reunión de vecinos en {lugar}.',
    'El autobús sale a las {7-11} y pasa por {lugar}.',
  ],
  afterthoughts: [
    'Ya llevo {2-15} años viviendo aquí.',
    'Mañana os cuento más.',
    'Luego lo comento con {persona}.',
  ],
});

const JAPANESE = defineTopic({
  lang: 'ja',
  hashtags: '港町ぐらし レンマス',
  site: 'minato.example.com/nikki',
  emoji: '🌸 🍵',
  words: {
    spot: '港|市場|灯台|浜辺|広場|古い桟橋',
    person: '妹|祖父|友だち|近所の人|子どもたち',
  },
  good: [
    '{person}と{spot}を散歩しました。とても楽しかったです。',
    '{spot}から見る{夕日|朝日|星空}が本当にきれいでした。',
  ],
  bad: ['フェリーがまた{15-60}分も遅れて、困りました。', '{spot}にごみが増えていて、悲しいです。'],
  plain: ['{月|火|木|土}曜日に{spot}で集まりがあります。', '{spot}行きのバスは{7-11}時に出ます。'],
  afterthoughts: [
    'この町に来て{2-15}年になります。',
    '続きはまた明日。',
    'あとで{person}にも話します。',
  ],
});

const ARABIC = defineTopic({
  lang: 'ar',
  hashtags: 'حياة_الميناء رينموث',
  site: 'akhbar.example.com/mina',
  emoji: '🌙 🌊',
  words: {
    spot: 'الميناء|السوق|المنارة|الشاطئ|الساحة|الرصيف القديم',
    person: 'أختي|جدي|جيراني|صديقي|الأطفال',
  },
  good: ['قضيت وقتًا رائعًا عند {spot} مع {person}.', 'ما أجمل {الغروب|الشروق|المساء} عند {spot}!'],
  bad: [
    'تأخرت العبّارة {15-60} دقيقة مرة أخرى. أمر مزعج جدًا.',
    'من المحزن رؤية القمامة عند {spot}.',
  ],
  plain: [
    'يُعقد اجتماع السكان يوم {الاثنين|الثلاثاء|الخميس|السبت} عند {spot}.',
    'تنطلق الحافلة إلى {spot} في الساعة {7-11}.',
  ],
  afterthoughts: [
    'أعيش هنا منذ {3-10} سنوات.',
    'سأخبركم بالمزيد غدًا.',
    'سأتحدث مع {person} عن ذلك.',
  ],
});

export const LANGUAGES = [SPANISH, JAPANESE, ARABIC];
