(** Integers as rows of limbs in base 2^56, and a sum of their products accumulated by columns. *)

From Coq Require Import Bool List ZArith Lia.
From Plumbline Require Export Arith.Decoding.
Import ListNotations.
Local Open Scope Z_scope.

Notation base := (2 ^ 56).

Record term := Term { negative : bool; left_limb : expr; right_limb : expr }.

(** Column k holds the products of weight 2^(56 k). *)
Notation table := (list (list term)) (only parsing).

Fixpoint merge (t u : table) : table :=
  match t, u with
  | [], _ => u
  | _, [] => t
  | c :: t', d :: u' => (c ++ d) :: merge t' u'
  end.

Fixpoint product_table (negative : bool) (a b : list expr) : table :=
  match a with
  | [] => []
  | x :: higher =>
    merge (map (fun y => [Term negative x y]) b) ([] :: product_table negative higher b)
  end.

Definition accumulate_expr (f : term -> expr) (so_far : expr) (t : term) :=
  Binary (if negative t then LSub else LAdd) so_far (f t).

Definition column_expr (f : term -> expr) (column : list term) : expr :=
  match column with
  | [] => long 0
  | t :: others =>
    fold_left (accumulate_expr f) others (if negative t then Binary LSub (long 0) (f t) else f t)
  end.

Definition high_expr (t : term) :=
  Binary LMulHigh (Binary LShl (left_limb t) (int 5)) (right_limb t).
Definition low_expr (t : term) := Binary LMul (left_limb t) (right_limb t).

Definition signed (negative : bool) (z : Z) := if negative then - z else z.

Section Columns.

(** Applied wherever the code stores a local variable. *)
Variable name : expr -> expr.

(** The limb and the carry that a column leaves. *)
Definition column_step (column : list term) (carry : option expr) : expr * expr :=
  let high := name (column_expr high_expr column) in
  let remainder := Binary LSub (column_expr low_expr column) (Binary LShl high (int 59)) in
  let rest := name (match carry with Some c => Binary LAdd remainder c | None => remainder end) in
  (name (Binary LAnd rest (long (base - 1))),
   name (Binary LAdd (Binary LShr rest (int 56)) (Binary LShl high (int 3)))).

(** The limbs of all columns, and the last carry, which is the top limb. *)
Fixpoint propagate (t : table) (carry : option expr) : list expr * expr :=
  match t with
  | [] => ([], match carry with Some c => c | None => long 0 end)
  | column :: higher =>
    let (limb, next) := column_step column carry in
    let (limbs, top) := propagate higher (Some next) in (limb :: limbs, top)
  end.

Definition row_of (t : table) : list expr := let (limbs, top) := propagate t None in limbs ++ [top].

Definition sum_of (limbs : list expr) : expr :=
  match limbs with [] => long 0 | first :: others => fold_left (Binary LAdd) others first end.

Definition table_sign_expr (t : table) : expr :=
  let (limbs, top) := propagate t None in
  Unary LSignum (Binary LAdd (Binary LAdd top top) (Unary I2L (Unary LSignum (sum_of limbs)))).

Definition columns_fit (t : table) : bool := forallb (fun column => length column <=? 13)%nat t.

Variable env : list value.
Hypothesis name_sound : forall e, eval env (name e) = eval env e.

Definition val (e : expr) : Z := match eval env e with Long z => z | _ => 0 end.

Definition between (low high : Z) (e : expr) : Prop :=
  eval env e = Long (val e) /\ low <= val e <= high.

Lemma between_intro low high e z : eval env e = Long z -> low <= z <= high ->
  between low high e /\ val e = z.
Proof. unfold between, val. now intros ->. Qed.

Notation is_limb := (between (- base) base).

Definition row_value (row : list expr) : Z :=
  fold_right (fun e higher => val e + base * higher) 0 row.

Definition column_sum (f : term -> Z) (column : list term) : Z :=
  fold_right (fun t others => signed (negative t) (f t) + others) 0 column.

Definition term_product (t : term) := val (left_limb t) * val (right_limb t).

Definition table_value (t : table) : Z :=
  fold_right (fun column higher => column_sum term_product column + base * higher) 0 t.

Definition of_limbs (t : table) : Prop :=
  Forall (Forall (fun t => is_limb (left_limb t) /\ is_limb (right_limb t))) t.

Lemma merge_correct t : forall u, of_limbs t -> of_limbs u ->
  of_limbs (merge t u) /\ table_value (merge t u) = table_value t + table_value u.
Proof.
  assert (Happ : forall c d, column_sum term_product (c ++ d) =
    column_sum term_product c + column_sum term_product d)
    by (unfold column_sum; induction c; cbn [app fold_right]; intros; rewrite ?IHc; ring).
  induction t as [|c t IH]; intros [|d u] Ht Hu; cbn [merge];
    try (split; [assumption | cbn [table_value fold_right]; ring]).
  apply Forall_cons_iff in Ht as [Hc Ht], Hu as [Hd Hu]. destruct (IH u Ht Hu) as [Hlimbs Hvalue].
  split; [constructor; [now apply Forall_app | exact Hlimbs]|].
  unfold table_value in *. cbn [fold_right]. rewrite Hvalue, Happ. ring.
Qed.

Lemma product_table_correct neg a b : Forall is_limb a -> Forall is_limb b ->
  of_limbs (product_table neg a b) /\
  table_value (product_table neg a b) = signed neg (row_value a * row_value b).
Proof.
  intros Ha Hb. induction Ha as [|x higher Hx _ [IHlimbs IHvalue]];
    [split; [constructor | now destruct neg]|].
  assert (Hrow : of_limbs (map (fun y => [Term neg x y]) b) /\
                 table_value (map (fun y => [Term neg x y]) b) = signed neg (val x * row_value b)).
  { clear IHlimbs IHvalue. unfold table_value, row_value.
    induction Hb as [|y b Hy _ [IHlimbs IHvalue]]; cbn [map fold_right column_sum negative].
    - split; [constructor | destruct neg; cbn [signed]; ring].
    - split; [constructor; auto|]. rewrite IHvalue. unfold term_product.
      destruct neg; cbn [signed left_limb right_limb]; ring. }
  destruct Hrow as [Hlimbs Hvalue].
  destruct (merge_correct _ ([] :: product_table neg higher b) Hlimbs) as [Hmerged Hsum];
    [now constructor|].
  split; [exact Hmerged|]. cbn [product_table]. rewrite Hsum, Hvalue.
  unfold table_value, row_value in *. cbn [fold_right column_sum]. rewrite IHvalue.
  destruct neg; cbn [signed]; ring.
Qed.

Lemma eval_column f g column : Forall (fun t => eval env (f t) = Long (wrap64 (g t))) column ->
  eval env (column_expr f column) = Long (wrap64 (column_sum g column)).
Proof.
  assert (Hfold : forall others so_far z, eval env so_far = Long (wrap64 z) ->
            Forall (fun t => eval env (f t) = Long (wrap64 (g t))) others ->
            eval env (fold_left (accumulate_expr f) others so_far) =
            Long (wrap64 (z + column_sum g others))).
  { induction others as [|t others IH]; intros so_far z Hz Hterms; [cbn; now rewrite Z.add_0_r|].
    apply Forall_cons_iff in Hterms as [Ht Hothers]. cbn [fold_left column_sum fold_right].
    rewrite Z.add_assoc. apply IH; [|exact Hothers]. unfold accumulate_expr. evaluate.
    rewrite Hz, Ht.
    destruct (negative t); evaluate; f_equal; [apply wrap64_sub | apply wrap64_add]. }
  intros [|t others Ht Hothers]; [reflexivity|]. apply Hfold; [|exact Hothers].
  destruct (negative t); [|exact Ht]. evaluate. rewrite Ht. f_equal. exact (wrap64_sub 0 (g t)).
Qed.

Notation is_carry := (between (- 2 ^ 60) (2 ^ 60)).
Notation is_digit := (between 0 (base - 1)).

Definition carry_ok (carry : option expr) := match carry with Some c => is_carry c | None =>
  True end.
Definition carry_value (carry : option expr) := match carry with Some c => val c | None => 0 end.

(** The sum of the products is 2^59 high plus a remainder that fits in a long. *)
Lemma column_step_correct column carry :
  Forall (fun t => is_limb (left_limb t) /\ is_limb (right_limb t)) column ->
  (length column <= 13)%nat -> carry_ok carry ->
  let (limb, next) := column_step column carry in
  is_digit limb /\ is_carry next /\
  val limb + base * val next = column_sum term_product column + carry_value carry.
Proof.
  intros Hterms Hlength Hcarry.
  assert (Hproduct : forall t, is_limb (left_limb t) /\ is_limb (right_limb t) ->
    - 2 ^ 112 <= term_product t <= 2 ^ 112)
    by (intros t [[_ Hleft] [_ Hright]]; unfold term_product; nia).
  set (sum := column_sum term_product column).
  set (high := column_sum (fun t => term_product t / 2 ^ 59) column).
  assert (Hsizes : Z.abs high <= Z.of_nat (length column) * 2 ^ 53 /\
                   Z.abs (sum - high * 2 ^ 59) <= Z.of_nat (length column) * 2 ^ 59).
  { subst sum high. clear Hlength. unfold column_sum.
    induction Hterms as [|t others Ht%Hproduct _ IH]; cbn [fold_right length]; [easy|].
    destruct (negative t); cbn [signed]; div_lia. }
  assert (Hhigh : eval env (column_expr high_expr column) = Long high).
  { rewrite <- (wrap64_small high) by lia. apply eval_column. eapply Forall_impl, Hterms.
    intros t Ht. assert (Hrange := Hproduct t Ht). destruct Ht as [[Eleft Hleft] [Eright _]].
    unfold high_expr. evaluate. rewrite Eleft, Eright. evaluate. change (5 mod 64) with 5.
    rewrite !wrap64_small by div_lia. f_equal.
    replace (_ * 2 ^ 5 * _) with (term_product t * 2 ^ 5) by (unfold term_product; ring). div_lia. }
  assert (Hlow : eval env (column_expr low_expr column) = Long (wrap64 sum)).
  { apply eval_column. eapply Forall_impl, Hterms. intros t [[Eleft _] [Eright _]].
    unfold low_expr. evaluate. now rewrite Eleft, Eright. }
  assert (Hin : - 2 ^ 60 <= carry_value carry <= 2 ^ 60) by (destruct carry; [apply Hcarry | easy]).
  clearbody sum high. unfold column_step.
  set (rest := name (match carry with Some _ => _ | None => _ end)).
  assert (Hrest : eval env rest = Long (sum - high * 2 ^ 59 + carry_value carry)).
  { unfold rest. rewrite name_sound. destruct carry as [c|]; cbn [carry_value] in *; evaluate;
      rewrite name_sound, Hlow, Hhigh, ?(proj1 Hcarry); evaluate; change (59 mod 64) with 59;
      rewrite wrap64_sub, (wrap64_small (sum - _)) by lia; f_equal; [apply wrap64_small|]; lia. }
  clearbody rest. set (r := sum - high * 2 ^ 59 + carry_value carry) in *.
  edestruct (between_intro 0 (base - 1) (name (Binary LAnd rest (long (base - 1)))) (r mod base))
    as [Hlimb ->];
    [rewrite name_sound; evaluate; now rewrite Hrest, (land_mask _ 56) | div_lia|].
  set (next := name (Binary LAdd _ _)).
  destruct (between_intro (- 2 ^ 60) (2 ^ 60) next (r / base + high * 2 ^ 3)) as [Hnext ->];
    [|div_lia|].
  - unfold next. rewrite name_sound. evaluate. rewrite name_sound, Hrest, Hhigh. evaluate.
    change (56 mod 64) with 56. change (3 mod 64) with 3.
    rewrite (wrap64_small (high * _)), wrap64_small by div_lia. reflexivity.
  - split; [exact Hlimb|]. split; [exact Hnext | div_lia].
Qed.

Lemma propagate_correct t : forall carry, of_limbs t -> columns_fit t = true -> carry_ok carry ->
  let (limbs, top) := propagate t carry in
  Forall is_digit limbs /\ is_carry top /\ length limbs = length t /\
  row_value (limbs ++ [top]) = table_value t + carry_value carry.
Proof.
  unfold row_value, table_value.
  induction t as [|column higher IH]; intros carry Hlimbs Hfit Hcarry; cbn [propagate].
  - cbn [app fold_right].
    destruct carry; cbn [carry_value]; repeat split; try easy; try apply Hcarry. ring.
  - apply Forall_cons_iff in Hlimbs as [Hcolumn Hhigher].
    apply andb_prop in Hfit as [Hlength%Nat.leb_le Hfit].
    generalize (column_step_correct column carry Hcolumn Hlength Hcarry).
    destruct (column_step column carry) as [limb next]. intros (Hlimb & Hnext & Hsum).
    generalize (IH (Some next) Hhigher Hfit Hnext).
    destruct (propagate higher (Some next)) as [limbs top].
    intros (Hdigits & Htop & Hcount & Hvalue). cbn [app fold_right length carry_value] in *.
    split; [now constructor|]. split; [exact Htop | lia].
Qed.

(** If the value fits, the top limb is as small as the others, and the row can be multiplied
    again. *)
Lemma row_of_correct t : of_limbs t -> columns_fit t = true ->
  Z.abs (table_value t) <= base ^ Z.of_nat (S (length t)) ->
  Forall is_limb (row_of t) /\ row_value (row_of t) = table_value t.
Proof.
  intros Hlimbs Hfit Hsize. generalize (propagate_correct t None Hlimbs Hfit I). unfold row_of.
  destruct (propagate t None) as [limbs top]. rewrite Z.add_0_r.
  intros (Hdigits & [Etop _] & Hcount & Hvalue).
  split; [|exact Hvalue]. rewrite <- Hvalue, <- Hcount in Hsize. clear - Hdigits Etop Hsize.
  unfold row_value in Hsize.
  induction Hdigits as [|e limbs [Ee He] _ IH]; cbn [app fold_right length] in *.
  - repeat constructor; try assumption; lia.
  - rewrite Nat2Z.inj_succ, Z.pow_succ_r in Hsize by lia.
    constructor; [split; [exact Ee | lia] | apply IH; lia].
Qed.

(** The top limb decides the sign. If it is zero, any other limb makes the value positive. *)
Lemma table_sign_correct t : of_limbs t -> columns_fit t = true -> (length t <= 64)%nat ->
  eval env (table_sign_expr t) = Int (Z.sgn (table_value t)).
Proof.
  intros Hlimbs Hfit Hlength. generalize (propagate_correct t None Hlimbs Hfit I).
  unfold table_sign_expr.
  destruct (propagate t None) as [limbs top]. rewrite Z.add_0_r.
  intros (Hdigits & [Etop Htop] & Hcount & <-).
  set (total := fold_right (fun e others => val e + others) 0).
  assert (Hsign : 0 <= total limbs <= Z.of_nat (length limbs) * base /\
                  Z.sgn (val top + val top + Z.sgn (total limbs)) =
                  Z.sgn (row_value (limbs ++ [top]))).
  { clear - Hdigits. unfold total, row_value.
    induction Hdigits as [|e limbs [_ He] _ IH]; cbn [app fold_right length]; lia. }
  assert (Hfold : forall others so_far z, eval env so_far = Long (wrap64 z) ->
    Forall is_digit others ->
            eval env (fold_left (Binary LAdd) others so_far) = Long (wrap64 (z + total others))).
  { induction others as [|e others IH]; intros so_far z Hz Hothers; [cbn; now rewrite Z.add_0_r|].
    apply Forall_cons_iff in Hothers as [[Ee He] Hothers]. cbn [fold_left total fold_right].
    rewrite Z.add_assoc.
    apply IH; [|exact Hothers]. evaluate.
    now rewrite Hz, Ee, <- (wrap64_add z), (wrap64_small (val e)) by lia. }
  assert (Hsum : eval env (sum_of limbs) = Long (wrap64 (total limbs))).
  { destruct Hdigits as [|e others [Ee He] Hothers]; [reflexivity|]. apply Hfold; [|exact Hothers].
    now rewrite wrap64_small by lia. }
  destruct Hsign as [Htotal <-]. evaluate. rewrite Hsum, Etop. evaluate.
  now rewrite (wrap64_small (total limbs)), (wrap64_small (val top + val top)), wrap64_small by lia.
Qed.
End Columns.
