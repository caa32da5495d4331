import {
  Activity,
  BookCheck,
  Calculator,
  ChartLine,
  ChartNoAxesColumn,
  ClipboardCheck,
  Columns3,
  Compass,
  Database,
  FilePenLine,
  FilePlus2,
  Files,
  FileSpreadsheet,
  HandCoins,
  History,
  House,
  KeyRound,
  Landmark,
  type LucideIcon,
  Percent,
  ShieldCheck,
  SlidersHorizontal,
  SquareTerminal,
  UserCog,
  Users,
  Webhook,
} from 'lucide-react';

export interface NavigationItem {
  href: string;
  label: string;
  icon: LucideIcon;
}

interface NavigationGroup {
  title?: string;
  adminOnly?: boolean;
  items: NavigationItem[];
}

export const NAVIGATION: NavigationGroup[] = [
  { items: [{ href: '/', label: '홈', icon: House }] },
  {
    title: '가입설계',
    items: [
      { href: '/quotes/new', label: '새 설계', icon: FilePlus2 },
      { href: '/quotes', label: '저장한 설계', icon: Files },
      { href: '/finder', label: '상품 찾기', icon: Compass },
      { href: '/compare', label: '설계 비교', icon: Columns3 },
      { href: '/quotes/bulk', label: '일괄 설계', icon: FileSpreadsheet },
      { href: '/rates', label: '공시이율', icon: Percent },
    ],
  },
  {
    title: '고객·계약',
    items: [
      { href: '/customers', label: '고객', icon: Users },
      { href: '/contracts', label: '청약·계약', icon: ShieldCheck },
    ],
  },
  {
    title: '계약 운영',
    adminOnly: true,
    items: [
      { href: '/admin/overview', label: '계약 현황', icon: ChartNoAxesColumn },
      { href: '/admin/review', label: '청약 심사', icon: ClipboardCheck },
      { href: '/admin/receipts', label: '보험료 수납', icon: Landmark },
      { href: '/admin/payouts', label: '지급', icon: HandCoins },
      { href: '/admin/month-end', label: '월 마감', icon: BookCheck },
    ],
  },
  {
    title: '상품 운영',
    adminOnly: true,
    items: [
      { href: '/admin/rates', label: '이율 산출·공시', icon: Calculator },
      { href: '/admin/market', label: '시장 데이터', icon: ChartLine },
      { href: '/admin/basis', label: '기초율', icon: Database },
      { href: '/admin/limits', label: '계약인수 기준', icon: SlidersHorizontal },
      { href: '/admin/confirmation-template', label: '확인서 서식', icon: FilePenLine },
    ],
  },
  {
    title: '시스템',
    adminOnly: true,
    items: [
      { href: '/admin/health', label: '운영 상태', icon: Activity },
      { href: '/admin/users', label: '사용자', icon: UserCog },
      { href: '/admin/keys', label: 'API 키', icon: KeyRound },
      { href: '/admin/webhooks', label: '웹훅', icon: Webhook },
      { href: '/explorer', label: 'API 탐색기', icon: SquareTerminal },
      { href: '/admin/audit', label: '감사 기록', icon: History },
    ],
  },
];

/** The item that a path belongs to: /quotes/new is its own, /quotes/123 belongs to /quotes. */
export function currentItem(pathname: string): NavigationItem | undefined {
  return NAVIGATION.flatMap(({ items }) => items)
    .filter(({ href }) => pathname === href || pathname.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length)[0];
}
